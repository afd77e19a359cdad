import { table } from "../table.mjs";
import { byEsbuild, byRollup, gzipped } from "./bundle.mjs";
import { fromRoot, fromSubpath, programs } from "./programs.mjs";

export async function sizeTable() {
  const rows = [];
  for (const program of programs) {
    const cell = (code) => `**${gzipped(code)}**`;
    const peers = [];
    for (const [name, text] of Object.entries(program.peers)) {
      peers.push(`${name} ${Math.min(gzipped(await byEsbuild(text)), gzipped(await byRollup(text)))}`);
    }
    rows.push([
      program.title,
      cell(await byEsbuild(fromSubpath(program))),
      cell(await byRollup(fromRoot(program))),
      peers.join(", "),
    ]);
  }
  return table([["Program (bytes)", "esbuild", "Rollup", "Peers, by their better bundler"], ...rows]);
}
