const [width, labelWidth, barsWidth, rowHeight, top] = [780, 400, 300, 38, 40];
const colours = { alone: "#3451b2", mixed: "#9db1f5" };

/** An SVG bar chart of our time as a share of the peer's. It leaves out the row whose peer is a plain loop. */
export function chart(allRows) {
  const rows = allRows.filter(({ against }) => against !== "plain");
  const longest = Math.max(1, ...rows.flatMap(({ ratios }) => Object.values(ratios)));
  const length = (ratio) => Math.round((ratio / longest) * barsWidth);
  const height = top + rows.length * rowHeight + 8;
  const drawn = rows.flatMap(({ title, against, ratios }, index) => {
    const y = top + index * rowHeight;
    const bars = Object.entries(ratios).flatMap(([mode, ratio], bar) => [
      `<rect x="${labelWidth}" y="${y + bar * 14}" width="${length(ratio)}" height="12" fill="${colours[mode]}"/>`,
      `<text x="${width - 12}" y="${y + bar * 14 + 10}" text-anchor="end" font-size="11">${ratio.toFixed(2)}</text>`,
    ]);
    return [
      `<text x="12" y="${y + 11}">${title}</text>`,
      `<text x="12" y="${y + 25}" font-size="11" fill="#666">against ${against}</text>`,
      ...bars,
    ];
  });
  const legend = Object.entries(colours).map(
    ([name, colour], index) =>
      `<rect x="${12 + index * 80}" y="12" width="12" height="12" fill="${colour}"/><text x="${30 + index * 80}" y="23">${name}</text>`,
  );
  const peer = labelWidth + length(1);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    "<title>Time as a share of the peer's: shorter is faster</title>",
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    ...legend,
    `<path d="M${peer} 30V${height - 8}" stroke="#888" stroke-dasharray="3"/><text x="${peer}" y="23" text-anchor="middle">the peer's time</text>`,
    ...drawn,
    "</svg>\n",
  ].join("\n");
}
