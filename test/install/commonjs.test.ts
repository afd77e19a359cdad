import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import {
  emptyProject,
  entryPoints,
  installTarball,
  lend,
  runScript,
  strictProject,
} from "../support/consumer.js";
import { succeed, tsc } from "../support/project.js";

const project = emptyProject({ type: undefined });
const write = (name, text) => writeFileSync(join(project, name), text);

beforeAll(async () => {
  await installTarball(project);
  lend(project, "fast-check");
});

const brokenLaw = `
  fc.configureGlobal({ seed: 4242 });
  const Minus = Make.Semigroup.viaCombine({ combine: (a, b) => a - b });
  const failure = Laws.assert(Laws.semigroup(Minus, { arbitrary: fc.nat() }));`;

const required = `
  const fc = require("fast-check");
  const Laws = require("preface/laws");
  const { Make, Option, Task, pipe } = require("preface");`;

test("jest with no settings loads every entry point, and runs the laws", async () => {
  const names = `Object.fromEntries(${JSON.stringify(entryPoints)}.map((name) => [name, Object.keys(require(name)).sort()]))`;
  write(
    "library.test.js",
    `${required}
    test("the names are those that Node finds", () => {
      expect(${names}).toEqual(${await runScript(project, "names.js", `console.log(JSON.stringify(${names}))`)});
    });
    test("values", async () => {
      expect(require("preface/option")).toBe(Option);
      expect(pipe(Option.some(1), Option.map((n) => n + 1))).toStrictEqual({ _tag: "Some", value: 2 });
      expect(await Task.run(Task.map(Task.sleep(1), () => 2))).toStrictEqual({ _tag: "Ok", value: 2 });
    });
    test("laws", () => {
      ${brokenLaw}
      return expect(failure).rejects.toThrow("4242");
    });`,
  );
  const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
  const report = JSON.parse(await succeed(process.execPath, [jest, "--json"], project));
  expect(report).toMatchObject({ success: true, numPassedTests: 3 });
});

test("in a bundle, require gets the one copy of the library, and the laws get the caller's fast-check", async () => {
  const contents = `${required}${brokenLaw}
    import("preface/option").then(({ map }) => failure.catch((error) => console.log(map === Option.map, error.message)));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    write: false,
  });
  expect(await runScript(project, "bundle.js", outputFiles[0].text)).toMatch(/^true .*4242/s);
});

const program = `
  ${entryPoints.map((name, index) => `export * as m${index} from "${name}";`).join("\n")}
  import * as fc from "fast-check";
  import { Option } from "preface";
  import * as Laws from "preface/laws";
  import { map } from "preface/option";
  const two: Option<number> = map(Option.some(1), (n) => n + 1);
  // @ts-expect-error
  const text: Option<string> = two;
  const laws = Laws.functor(Option.Functor, { arbitrary: (value) => value.map(Option.some) });
  Laws.check(laws, { seed: fc.sample(fc.nat(), 1)[0] }).then(({ ok }) => console.log(Option.show(two), ok));`;

test.for([
  ["typescript-5.4", "commonjs"],
  ["typescript-5.4", "node16"],
  ["typescript", "commonjs"],
  ["typescript", "node16"],
])("%s with module: %s compiles a program that runs", { timeout: 240_000 }, async ([compiler, module]) => {
  write("main.ts", program);
  // With `module: commonjs`, TypeScript 5 cannot compile fast-check's own declarations.
  const skipLibCheck = compiler !== "typescript";
  const options = strictProject(project, "main", ["main.ts"], { module, skipLibCheck, noEmit: false });
  expect(await tsc(options, { compiler, cwd: project })).toMatchObject({ code: 0, output: "" });
  for (const flags of [[], ["--no-experimental-require-module"]])
    expect(await succeed(process.execPath, [...flags, "main.js"], project)).toBe("Some(2) true\n");
});

test("a type is the same in a CommonJS file and in an ES module", async () => {
  write("made.cts", `import { Task } from "preface"; export const task = Task.timeout(Task.sleep(1), 1);`);
  write(
    "used.mts",
    `import { Task } from "preface"; import { task } from "./made.cjs";
    export const same: Task<void, Task.TimeoutError> = Task.bind(task, Task.pure);`,
  );
  const options = strictProject(project, "mixed", ["used.mts"], { module: "node16" });
  expect(await tsc(options, { cwd: project })).toMatchObject({ code: 0, output: "" });
});
