// npx -y pnpm@10 bench                     measures everything
// npx -y pnpm@10 bench speed --only state  measures one section, and only the workloads whose names match
// npx -y pnpm@10 bench --write             also puts the figures into docs/performance.md and the README
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { node } from "./child.mjs";
import { coldImportTable } from "./cold-import.mjs";
import { sizeTable } from "./size/report.mjs";
import { chart } from "./speed/chart.mjs";
import { growthTable, headlineTable, speed, speedTable } from "./speed/report.mjs";
import { typeCheckingTable } from "./type-checking.mjs";

const { values, positionals } = parseArgs({
  options: { only: { type: "string" }, write: { type: "boolean" } },
  allowPositionals: true,
});
const filter = new RegExp(values.only ?? "", "i");
const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Replaces what stands between a page's two comments that have this name. */
function write(page, name, text) {
  const between = new RegExp(`(?<=<!-- ${name} -->\\n)[\\s\\S]*?(?=<!-- /${name} -->)`);
  writeFileSync(
    inRoot(page),
    readFileSync(inRoot(page), "utf8").replace(between, () => `\n${text}\n\n`),
  );
  node(inRoot("node_modules/@biomejs/biome/bin/biome"), "format", "--write", inRoot(page));
}

function machine() {
  const versionOf = (name) =>
    JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url), "utf8")).version;
  const peers = ["effect", "fp-ts", "neverthrow", "ts-pattern", "p-limit", "parsimmon"].map(
    (name) => `${name} ${versionOf(name)}`,
  );
  const hardware = `${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return `Measured on ${hardware}, with Node ${process.versions.node}.\nPeers: ${peers.join(", ")}.`;
}

const sections = {
  machine,
  speed() {
    const rows = speed(filter);
    if (values.write) {
      writeFileSync(inRoot("docs/performance.svg"), chart(rows));
      write("README.md", "headline", headlineTable(rows));
    }
    return speedTable(rows);
  },
  growth: () => growthTable(filter),
  memory: () =>
    `${node("--max-old-space-size=64", "long-loop.mjs").trim()} under \`--max-old-space-size=64\`.`,
  size: sizeTable,
  import: coldImportTable,
  types: typeCheckingTable,
};

const unknown = positionals.find((name) => !Object.hasOwn(sections, name));
if (unknown)
  throw new Error(`bench: there is no section "${unknown}". Choose from ${Object.keys(sections).join(", ")}`);
if (values.write && values.only) throw new Error("bench: --write needs every workload, so leave out --only");

for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) {
  const text = await sections[name]();
  console.log(`\n${text}`);
  if (values.write) write("docs/performance.md", name, text);
}
