/** A Markdown table. The first row is its heading. */
export function table([heading, ...rows]) {
  return [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Two significant digits, or the whole number where that has more. */
export const rounded = (n) => (n >= 10 ? Math.round(n).toLocaleString("en-US") : n.toPrecision(2));
