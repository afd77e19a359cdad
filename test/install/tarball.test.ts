import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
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
  succeed,
} from "../support/consumer.js";
import { root, tsc } from "../support/project.js";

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
  const outside = filesEnding(".js").flatMap((path) =>
    [...readFileSync(path, "utf8").matchAll(/^(?:import|export|\}).* from "([^.].*)";$/gm)].map(
      ([, name]) => `${path.includes("/dist/laws/") ? "laws" : path}: ${name}`,
    ),
  );
  expect([...new Set(outside)]).toEqual(["laws: fast-check"]);
});

test("a git install and the tarball have the same entry points, one for each entry file", () => {
  const { exports } = readJson(join(root, "package.json"));
  expect(JSON.parse(JSON.stringify(exports).replaceAll("/packages/preface", ""))).toEqual(
    readJson(join(installed, "package.json")).exports,
  );
  const files = readdirSync(join(root, "packages/preface/src")).map((file) =>
    `preface/${file}`.replace(/(\/index)?\.ts$/, ""),
  );
  expect(entryPoints.toSorted()).toEqual(files.sort());
});

test("publint has nothing to say", async () => {
  expect((await publint({ pkgDir: installed, pack: false, level: "warning" })).messages).toEqual([]);
});

test("Are The Types Wrong finds nothing", { timeout: 240_000 }, async () => {
  const tarball = readdirSync(project).find((file) => file.endsWith(".tgz"));
  const attw = join(root, "test/node_modules/@arethetypeswrong/cli/dist/index.js");
  const report = await succeed(
    process.execPath,
    [attw, tarball, "--profile", "esm-only", "--no-definitely-typed", "--format", "ascii", "--no-color"],
    project,
  );
  expect(report).toContain('"preface/option"');
});

test("go to definition, and a stack trace, land in source that is shipped", () => {
  const maps = filesEnding(".map");
  expect(maps.length).toBe(filesEnding(".js").length + filesEnding(".d.ts").length);
  const shipped = new Set(filesEnding(".ts"));
  const lost = maps
    .flatMap((path) => readJson(path).sources.map((source) => resolve(dirname(path), source)))
    .filter((source) => !shipped.has(source));
  expect(lost).toEqual([]);
});

test("values made by a second copy of the library are treated like our own", async () => {
  cpSync(installed, join(project, "node_modules/second"), { recursive: true });
  const script = `
    import * as A from "preface";
    import * as B from "second";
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
  expect(JSON.parse(await runScript(project, "two.js", script))).toEqual([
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

test.each(["typescript-5.4", "typescript"])(
  "under %s, a library that exports what it built names public paths only",
  async (compiler) => {
    writeFileSync(join(project, "library.ts"), readFileSync(join(root, "test/install/library.ts"), "utf8"));
    const options = strictProject(project, "library", ["library.ts"], {
      noEmit: false,
      declaration: true,
      skipLibCheck: true,
    });
    expect(await tsc(options, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
    const named = [
      ...readFileSync(join(project, "library.d.ts"), "utf8").matchAll(/(?:import\(|from )"(.*?)"/g),
    ].map(([, path]) => path);
    expect(named).toContain("preface");
    expect(named.filter((path) => !entryPoints.includes(path))).toEqual([]);
  },
);
