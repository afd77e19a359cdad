import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { publint } from "publint";
import { beforeAll, expect, test } from "vitest";
import {
  copyInto,
  emptyProject,
  entryPoints,
  installTarball,
  lend,
  runScript,
  strictProject,
  tarball,
} from "../support/consumer.js";
import { root, succeed, tsc } from "../support/project.js";

const project = emptyProject();
const installed = join(project, "node_modules/preface");
const filesEnding = (end) =>
  readdirSync(installed, { recursive: true })
    .filter((path) => path.endsWith(end))
    .map((path) => join(installed, path));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

beforeAll(async () => {
  await installTarball(project);
  lend(project, "fast-check");
  cpSync(installed, join(project, "node_modules/second"), { recursive: true });
});

test("the tour type-checks and runs outside the checkout", async () => {
  copyInto(project, "examples/tour.ts", "tour.ts");
  const options = strictProject(project, "tour", ["tour.ts"], { noEmit: false });
  expect(await tsc(options, { cwd: project })).toMatchObject({ code: 0, output: "" });
  expect(await succeed(process.execPath, ["tour.js"], project)).toMatch(
    /"name":"home"[\s\S]*Monad: left identity[\s\S]*work unnamed/,
  );
});

test("the package has no run-time dependency, and its scripts import nothing but fast-check", () => {
  expect(readJson(join(installed, "package.json"))).not.toHaveProperty("dependencies");
  const imports = /^(?:import|export|\}).* from ["']([^.].*)["'];$|\brequire\('([^.].*)'\)/gm;
  const outside = [...filesEnding(".js"), ...filesEnding(".cjs")].flatMap((path) =>
    [...readFileSync(path, "utf8").matchAll(imports)].map(
      ([, imported, required]) =>
        `${/\/dist\/(node\/)?laws\b/.test(path) ? "laws" : path}: ${imported ?? required}`,
    ),
  );
  expect([...new Set(outside)]).toEqual(["laws: fast-check"]);
});

test("the tarball is under 1.3 MB", async () => {
  expect(statSync(await tarball()).size).toBeLessThan(1_300_000);
});

test("a git install and the tarball have the same entry points and peers", () => {
  const shared = ({ main, types, typesVersions, exports, engines, peerDependencies }) =>
    JSON.stringify({ main, types, typesVersions, exports, engines, peerDependencies }, null, 2);
  expect(shared(readJson(join(root, "package.json"))).replaceAll("/packages/preface", "")).toBe(
    shared(readJson(join(installed, "package.json"))),
  );
});

test("Node loads two files for Option, with none of the builders that it does not use", () => {
  const loaded = new Set([join(installed, "dist/node/option.js")]);
  let code = "";
  for (const path of loaded) {
    const text = readFileSync(path, "utf8");
    for (const [, next] of text.matchAll(/ from '(.*)';$/gm)) loaded.add(resolve(dirname(path), next));
    code += text;
  }
  expect(loaded.size).toBe(2);
  expect(code).toContain("viaPureAndBind");
  expect(code).not.toContain("fromArrow");
});

test("publint has nothing to say", async () => {
  expect((await publint({ pkgDir: installed, pack: false, level: "warning" })).messages).toEqual([]);
});

test("Are The Types Wrong finds nothing, in any mode", { timeout: 240_000 }, async () => {
  const attw = join(root, "test/node_modules/@arethetypeswrong/cli/dist/index.js");
  const args = [attw, await tarball(), "--no-definitely-typed", "--format", "ascii", "--no-color"];
  const report = await succeed(process.execPath, args, project);
  for (const text of ["No problems found", '"preface/option"', "node10", "node16 (from CJS)"])
    expect(report).toContain(text);
});

test("go to definition, and a stack trace, land in source that is shipped", () => {
  const maps = filesEnding(".map");
  expect(maps.length).toBe([".js", ".d.ts", ".d.cts"].flatMap(filesEnding).length);
  const shipped = new Set(filesEnding(".ts"));
  const lost = maps
    .flatMap((path) => readJson(path).sources.map((source) => resolve(dirname(path), source)))
    .filter((source) => !shipped.has(source));
  expect(lost).toEqual([]);
});

test("a stack trace names the line of the source that threw", async () => {
  const script = `import { Make } from "preface";
    try { Make.Monad.viaPureAndBind({}); } catch (error) { console.log(error.stack); }`;
  const stack = await runScript(project, "trace.js", script, { flags: ["--enable-source-maps"] });
  const [, path, line] = /at .*?([^\s(]+\.ts):(\d+)/.exec(stack);
  expect(readFileSync(path, "utf8").split("\n")[line - 1]).toContain("new TypeError");
});

test.for([
  ["another install", 'await import("second")'],
  ["CommonJS", 'createRequire(import.meta.url)("preface")'],
])("values made by a second copy, from %s, are treated like our own", async ([, second]) => {
  const script = `
    import * as A from "preface";
    import { createRequire } from "node:module";
    const B = ${second};
    const [StateA, StateB] = [A.State.over(), B.State.over()];
    console.log(JSON.stringify([
      A.Option.map === B.Option.map,
      A.Option.getOrElse(A.Option.bind(B.Option.some(1), () => B.Option.none), () => "none"),
      A.Result.gen(function* ($) { return yield* $(B.Result.ok(1)); }),
      A.Validate.all([B.Validate.error("a"), A.Validate.error("b")]),
      StateA.run(StateA.bind(StateB.set(2), () => StateB.get), 1),
      A.IO.run(A.IO.map(B.IO.sync(() => 1), (n) => n + 1)),
      await A.Task.run(A.Task.bind(B.Task.sleep(1), () => B.Task.error("e"))),
      A.List.traverse(B.Option.Applicative)([1], B.Option.some),
    ]));`;
  const flags = ["--no-experimental-require-module"];
  expect(JSON.parse(await runScript(project, "two.js", script, { flags }))).toEqual([
    false,
    "none",
    { _tag: "Ok", value: 1 },
    { _tag: "Invalid", errors: ["a", "b"] },
    [2, 2],
    2,
    { _tag: "Error", error: "e" },
    { _tag: "Some", value: [1] },
  ]);
});

test.each([
  ["typescript-5.4", "library.ts", { module: "nodenext" }],
  ["typescript", "library.ts", { module: "nodenext" }],
  ["typescript", "library.cts", { module: "node16" }],
  ["typescript-5", "library.ts", { module: "commonjs" }],
])(
  "under %s, a library that exports what it built names public paths only: %s with %o",
  async (compiler, file, modules) => {
    copyInto(project, "test/install/library.ts", file);
    const options = strictProject(project, "library", [file], {
      ...modules,
      noEmit: false,
      declaration: true,
      skipLibCheck: true,
    });
    expect(await tsc(options, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
    const named = [
      ...readFileSync(join(project, file.replace(".", ".d.")), "utf8").matchAll(/(?:import\(|from )"(.*?)"/g),
    ].map(([, path]) => path);
    expect(named).toContain("preface");
    expect(named.filter((path) => ![...entryPoints, "preface/inferred"].includes(path))).toEqual([]);
  },
);
