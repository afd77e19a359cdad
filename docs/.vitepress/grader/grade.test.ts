import { describe, expect, test } from "vitest";
import { entryPoints } from "../../../test/support/consumer.js";
import { createCompiler, problemsIn } from "./compiler.js";
import { declarations } from "./declarations.js";
import { grade, variantOf } from "./grade.js";
import { readExercise } from "./read.js";
import { typeErrorsOf } from "./types.js";

const compiler = createCompiler(declarations());

/** The verdict on the solution with one place changed, or on the text that a function makes of it. */
async function graded(id, replace, by = "") {
  const exercise = await readExercise(id);
  const source =
    typeof replace === "function" ? replace(exercise.solution) : variantOf(exercise, { replace, with: by });
  const lines = [];
  const typeErrors = typeErrorsOf(compiler, exercise, source);
  const verdict = await grade({ exercise, source, typeErrors }, (line) => lines.push(line));
  const titles = verdict.findings.map(({ title }) => title);
  return { ...verdict, lines, titles, text: verdict.findings.flatMap(({ rows }) => rows.flat()).join("\n") };
}

const listBind = "(items, f) => items.flatMap((item) => f(item))";
const bothErrors = "return { errors: [...fa.errors, ...fb.errors] };";
const spanCombine = "combine: (a, b) => ({";

describe("types", () => {
  // A declaration file that is missing raises no error: what it declared becomes `any`.
  test("the compiler knows the library's types", () => {
    compiler.write({
      "known.ts": `import { Make, Option } from "preface"; import * as Laws from "preface/laws"; import * as fc from "fast-check";
        const all: [1, 1, 1, 1] = [Option.none, Make.Monad.via, Laws.check, fc.nat()];`,
    });
    expect(problemsIn(compiler, "known.ts")).toHaveLength(4);
  });

  test("an answer that runs correctly is refused for a type error", async () => {
    const { titles, text } = await graded("combine", (code) => `${code}const n: number = "one";`);
    expect(titles).toEqual(["Type error"]);
    expect(text).toMatch(/^line 11\nconst n.*\nproblem\nType 'string' is not assignable/);
  });

  test.each([
    '// @ts-ignore\nconst n: number = "";',
    '/* @ts-expect-error */\nconst n: number = "";',
    '// @ts-nocheck\nconst n: number = "";',
    'const n: number = "" as any;',
    'const n: number = "" as never;',
    'const n = "" as unknown as number;',
  ])("and for %j", async (line) => {
    expect((await graded("combine", (code) => `${line}\n${code}`)).titles).toEqual([
      "The types are switched off",
    ]);
  });

  test("and for an export whose type the checks cannot use", async () => {
    const { titles } = await graded("parse-all", "texts: string[]", "texts: string[] & { mine: true }");
    expect(titles).toEqual(["This line of the checks does not fit your types"]);
  });

  test("a yield with no star is named, at its own line", async () => {
    const { titles, text } = await graded("transfer", "yield* $(balance(to))", "yield $(balance(to))");
    expect(titles[0]).toBe("A star is missing");
    expect(text).toMatch(/^line \d+\n.*yield \$\(balance\(to\)\)/);
  });
});

test.each([
  ["a field", "combine", spanCombine, "combine: (a, b) => Object.assign(a, {"],
  ["a list", "applicative", bothErrors, "fa.errors.push(...fb.errors); return fa;"],
  ["the second argument", "applicative", bothErrors, "fb.errors.unshift(...fa.errors); return fb;"],
  ["a callback's result", "list-bind", "=> f(item)", "=> Array.prototype.splice.call(f(item), 0)"],
  ["a task's input", "parse-all", "traverse(texts,", "traverse(texts.splice(0),"],
])("an answer that changes %s is told so", async (_, id, replace, by) => {
  expect((await graded(id, replace, by)).text).toContain("changes a value that it was given");
});

describe("an answer that passes every example and every law is refused", () => {
  test.each([
    ["applicative", bothErrors, "return { errors: [...fa.errors, ...fb.errors].slice(0, 2) };"],
    ["parse-all", "traverse(texts,", "traverse([...new Set(texts)],"],
  ])("if it gives what the solution does not: %s", async (id, replace, by) => {
    const exercise = await readExercise(id);
    const checks = `${id}/checks.ts`;
    const files = {
      ...exercise.files,
      [checks]: exercise.files[checks].replace(/examples: \[[\s\S]*?\n {2}\],/, "examples: [],"),
    };
    const source = variantOf(exercise, { replace, with: by });
    const { findings } = await grade({
      exercise: { ...exercise, files, examples: [] },
      source,
      typeErrors: [],
    });
    expect(findings.map(({ title }) => title)).toEqual(["The result is wrong for some inputs"]);
  });

  test.each([
    ['import { List } from "preface"; export const Many = List.Monad;', "List.Monad"],
    ['import * as all from "preface"; const { Monad } = all.List; export const Many = Monad;', "List.Monad"],
    ['export { Monad as Many } from "preface/list";', "List.Monad"],
    ['export const Many = (await import("preface/list")).Monad;', "List.Monad"],
  ])("if it is borrowed: %s", async (source, member) => {
    expect((await graded("list-bind", () => source)).text).toContain(`without the library's ${member}`);
  });

  test("if it calls the library's own function", async () => {
    const answer = (code) =>
      `import { List as L } from "preface";\n${code.replace(listBind, "(m, f) => L.bind(m, f)")}`;
    expect((await graded("list-bind", answer)).titles).toEqual(["This one is yours to write"]);
  });
});

describe("a prediction", () => {
  const right = '["a1", "a2", "b1", "b2"]';

  test.each(["[...result]", "result.slice()", "[]; prediction.push(...result)"])(
    "cannot be %s",
    async (by) => {
      expect((await graded("predict-choices", right, by)).titles).toEqual(["Not a prediction"]);
    },
  );

  test("is held to the program as it was given, and its report keeps the answer back", async () => {
    const { titles, text } = await graded(
      "predict-choices",
      () => "export const result: string[] = []; export const prediction: string[] = [];",
    );
    expect(titles).toEqual(["That is not what it gives"]);
    expect(text).not.toContain("a1");
  });
});

test("a common mistake gets its hint, however it is spelled, and another fault gets none", async () => {
  const { hint } = await graded("list-bind", listBind, "(xs, next) => Array.from(xs, (x) => next(x))");
  expect(hint).toContain("list of lists");
  expect(await graded("list-bind", listBind, "(xs, f) => xs.flatMap((x) => f(x)).reverse()")).toMatchObject({
    hint: undefined,
    titles: expect.arrayContaining(["An example fails"]),
  });
});

test.each([
  ["option-bind", "? f(m.value)", "? just(f(m.value))"],
  ["option-bind", "pure: (a) => just(a)", "pure: (a) => just(just(a))"],
  ["option-bind", "pure: (a) => just(a)", "pure: (a) => a"],
  ["list-bind", "pure: (a) => [a]", "pure: (a) => [[a]]"],
  ["list-bind", "items.flatMap(", "items.map("],
])("a value wrapped wrongly names no inner part of the library: %s, %s, %s", async (id, replace, by) => {
  const { titles, text } = await graded(id, replace, by);
  expect(titles.at(-1)).toMatch(/^A law is broken/);
  expect(text).not.toMatch(/tailRec|TypeError|_tag/);
});

test.each([
  ["const a = 1;\nconst b = ;", "Syntax error", "Line 2: Unexpected token"],
  ['throw new RangeError("no");', "Your code threw", "RangeError: no"],
  ['JSON.parse("{");', "Your code threw", "SyntaxError"],
  ["await Promise.reject({ code: 7 });", "Your code threw", "{ code: 7 }"],
  ["const f = (): number => f() + 1; f();", "Your code threw", "The calls go too deep"],
  ['import pad from "left-pad"; pad();', "Your code threw", 'Cannot import "left-pad"'],
  ['export * from "./solution.js";', "Your code threw", 'Cannot import "./solution.js"'],
  ["", "An export is missing", "The checks need Span."],
])("%j halts with a reason", async (source, title, detail) => {
  const { titles, text } = await graded("combine", () => source);
  expect([titles.at(-1), text]).toEqual([title, expect.stringContaining(detail)]);
});

test("what an answer throws itself is shown as it is", async () => {
  const { findings } = await graded("list-bind", listBind, '() => { throw new RangeError("mine"); }');
  expect(findings.map(({ rows }) => rows.at(-1))).toEqual(Array(3).fill(["problem", "RangeError: mine"]));
});

test("every entry point of the library can be imported", async () => {
  const imports = entryPoints.map((name, index) => `import * as m${index} from "${name}"; m${index};`);
  expect((await graded("parse-all", (code) => imports.join("\n") + code)).findings).toEqual([]);
});

test("what the examples print is shown, and what the laws print is not", async () => {
  const { lines } = await graded("combine", "Math.min(a.low, b.low)", '(console.log("low", [a.low]), a.low)');
  expect(lines[0]).toBe("low [ 1 ]");
  expect(lines.length).toBeLessThan(10);
});

test("output is cut off", async () => {
  const { lines } = await graded(
    "combine",
    () => 'for (let i = 0; i < 5000; i++) console.log("x".repeat(5000));',
  );
  expect([lines.length, lines[0].length, lines.at(-1)]).toEqual([
    101,
    1001,
    "Only the first 100 lines are shown.",
  ]);
});
