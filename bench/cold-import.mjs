import { node } from "./child.mjs";
import { median } from "./median.mjs";
import { rounded, table } from "./table.mjs";

const pairs = [
  ["preface/option", "neverthrow"],
  ["preface", "fp-ts"],
  ["preface", "effect"],
];

const timeOf = (name) =>
  Number(
    node(
      "--input-type=module",
      "--eval",
      `const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`,
    ),
  );

export function coldImportTable() {
  const rows = pairs.map((pair) => {
    const rounds = Array.from({ length: 11 }, () => pair.map(timeOf));
    const [ours, theirs] = pair.map((_, side) => median(rounds.map((round) => round[side])));
    return [
      `\`${pair[0]}\``,
      pair[1],
      `**${(ours / theirs).toFixed(2)}**: ${rounded(ours)} / ${rounded(theirs)} ms`,
    ];
  });
  return table([["Import", "Against", "Our time as a share"], ...rows]);
}
