// Writes all that follows from the list in packages/preface/modules.mjs: the entry files, and the fields of the
// manifests that lead to them. With --check it writes nothing, and fails if one of those files is stale.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { modules } from "../packages/preface/modules.mjs";
import { root } from "./paths.mjs";

const sources = "packages/preface/src";
const notice = "// Written by `npx -y pnpm@10 entry-points`, from ../modules.mjs.\n";

const kebab = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, "-").toLowerCase();
const stdlib = Object.entries(modules)
  .map(([name, module]) => ({ name, entry: kebab(name), ...module }))
  .sort((a, b) => (a.entry < b.entry ? -1 : 1));

const reexports = {
  specs: 'export type * from "@preface/specs";',
  make: 'export * from "@preface/make";',
  laws: 'export * from "@preface/laws";',
  ...Object.fromEntries(stdlib.map(({ entry }) => [entry, `export * from "@preface/stdlib/${entry}";`])),
};

function rootEntry() {
  const typed = stdlib.filter(({ type }) => type);
  const plain = stdlib.filter(({ type }) => !type);
  const namespace = ({ name, entry }) => `* as ${name} from "./${entry}.js";`;
  const withoutDefaults = (type) => type.replace(/ = [^,>]+/g, "");
  const exported = [
    ...plain.map((module) => [module.entry, `export ${namespace(module)}`]),
    ["fun", 'export { flow, identity, pipe } from "./fun.js";'],
    ["make", 'export * as Make from "./make.js";'],
    ["specs", 'export type { HKT, Kind } from "./specs.js";'],
    ["specs", 'export * as Specs from "./specs.js";'],
  ].sort(([a], [b]) => a.localeCompare(b, "en"));
  return [
    ...typed.map((module) => `import ${namespace(module)}`),
    "\n// Each of these names is both a module and its type.",
    ...typed.map(({ name, type }) => `type ${type} = ${name}.${withoutDefaults(type)};`),
    "",
    ...exported.map(([, line]) => line),
    "export {",
    ...typed.map(({ name }) => `  ${name},`),
    "};",
  ].join("\n");
}

/** The first condition that holds is taken. docs/contributing.md says who takes which. */
function conditionsOf(entry, dist) {
  const [perFile, merged] = [`${dist}/preface/${entry}`, `${dist}/node/${entry}`];
  const types = { require: `${perFile}.d.cts`, default: `${perFile}.d.ts` };
  const [module, node, require] = [`${perFile}.js`, `${merged}.js`, `${merged}.cjs`];
  // fast-check 4 is one copy for `require` and another for `import`, each with its own global settings. To get the
  // caller's, the laws must be loaded in the way that the caller loads.
  if (entry === "laws") return { types, require, default: { module, node, default: module } };
  return { types, module, "module-sync": node, require, node, default: module };
}

function manifest(file, dist) {
  const subpaths = Object.keys(reexports);
  const index = conditionsOf("index", dist);
  const fields = {
    // These three are for `moduleResolution: node10`, which does not read `exports`.
    main: index.require,
    types: index.types.require,
    typesVersions: {
      "*": Object.fromEntries(subpaths.map((entry) => [entry, [conditionsOf(entry, dist).types.require]])),
    },
    exports: {
      ".": index,
      ...Object.fromEntries(subpaths.map((entry) => [`./${entry}`, conditionsOf(entry, dist)])),
      "./package.json": "./package.json",
    },
  };
  return withFields(file, fields);
}

const withFields = (file, fields) => [
  file,
  `${JSON.stringify({ ...JSON.parse(textOf(file)), ...fields }, null, 2)}\n`,
];

const textOf = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), "utf8") : undefined);

const wanted = new Map([
  // An entry file that the list does not name should not be there.
  ...readdirSync(join(root, sources)).map((file) => [`${sources}/${file}`, undefined]),
  ...Object.entries({ index: rootEntry(), ...reexports }).map(([entry, text]) => [
    `${sources}/${entry}.ts`,
    `${notice}${text}\n`,
  ]),
  // The first serves an install from git, and the second the tarball.
  manifest("package.json", "./packages/preface/dist"),
  manifest("packages/preface/package.json", "./dist"),
  withFields("packages/stdlib/package.json", {
    exports: Object.fromEntries(
      stdlib.map(({ entry, folder }) => [`./${entry}`, `./src/${folder}/index.ts`]),
    ),
  }),
]);
const stale = [...wanted].filter(([file, text]) => textOf(file) !== text);

for (const [file, text] of stale) {
  if (process.argv.includes("--check")) {
    console.error(
      `${file} does not follow from packages/preface/modules.mjs. Run \`npx -y pnpm@10 entry-points\`.`,
    );
    process.exitCode = 1;
  } else if (text === undefined) rmSync(join(root, file));
  else writeFileSync(join(root, file), text);
}
