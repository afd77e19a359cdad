import { node } from "../child.mjs";
import { rounded, table } from "../table.mjs";
import { headlines, workloads } from "./workloads.mjs";

const sideNames = [
  "preface",
  "effect",
  "fp-ts",
  "neverthrow",
  "ts-pattern",
  "p-limit",
  "parsimmon",
  "by-hand",
  "plain",
];
const sides = Object.fromEntries(
  await Promise.all(sideNames.map(async (name) => [name, await import(`./sides/${name}.mjs`)])),
);

const measure = (side, workload, size, mode) =>
  JSON.parse(node("speed/measure.mjs", side, workload, size, mode));

/** The best time of each side. The sides take turns, so that a busy moment does not fall on one of them. */
function timesOf(names, workload, mode, rounds) {
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) times[name].push(measure(name, workload, workloads[workload].size, mode).ms);
  }
  return Object.fromEntries(names.map((name) => [name, Math.min(...times[name])]));
}

const chosen = (filter) => Object.entries(workloads).filter(([name]) => filter.test(name));

export function speed(filter) {
  return chosen(filter).map(([workload, { title, against }]) => {
    const others = sideNames.filter(
      (name) => workload in sides[name] && name !== "preface" && name !== against,
    );
    const [alone, mixed] = ["alone", "mixed"].map((mode) => timesOf(["preface", against], workload, mode, 7));
    const ratios = { alone: alone.preface / alone[against], mixed: mixed.preface / mixed[against] };
    return { workload, title, against, alone, mixed, ratios, others: timesOf(others, workload, "alone", 1) };
  });
}

export function speedTable(rows) {
  const cell = (row, mode) =>
    `**${row.ratios[mode].toFixed(2)}**: ${rounded(row[mode].preface)} / ${rounded(row[mode][row.against])} ms`;
  const others = (row) => Object.entries(row.others).map(([name, ms]) => `${name} ${rounded(ms)}`);
  const shares = table([
    ["Workload", "Against", "Alone", "Mixed"],
    ...rows.map((row) => [row.title, row.against, cell(row, "alone"), cell(row, "mixed")]),
  ]);
  const rest = table([
    ["Workload", "Others, alone, from one process (ms)"],
    ...rows.map((row) => [row.title, others(row).join(", ")]).filter(([, times]) => times),
  ]);
  return `${shares}\n\n${rest}`;
}

export function headlineTable(rows) {
  const range = ({ ratios }) =>
    [...new Set([ratios.alone, ratios.mixed].sort((a, b) => a - b).map((n) => n.toFixed(2)))].join(" to ");
  return table([
    ["Workload", "Against", "Share"],
    ...rows
      .filter((row) => headlines.includes(row.workload))
      .map((row) => [row.title, row.against, range(row)]),
  ]);
}

/** Of three processes, the fastest. */
function bestRun(side, workload, size) {
  return [1, 2, 3].map(() => measure(side, workload, size, "alone")).sort((a, b) => a.ms - b.ms)[0];
}

/** Each workload at its size and at ten times that. The plain loop shows what the machine itself adds. */
export function growthTable(filter) {
  const rows = chosen(filter).map(([workload, { title, size }]) => {
    const [[small, large], [plainSmall, plainLarge]] = ["preface", "plain"].map((side) =>
      [size, size * 10].map((n) => bestRun(side, workload, n)),
    );
    return [
      title,
      rounded(large.ms / small.ms),
      rounded(plainLarge.ms / plainSmall.ms),
      `${Math.round(small.megabytes)} → ${Math.round(large.megabytes)}`,
    ];
  });
  return table([
    ["Workload, at ten times the size", "Time grows by", "A plain loop's by", "Peak memory (MB)"],
    ...rows,
  ]);
}
