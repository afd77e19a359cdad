import { expect, test } from "vitest";
import { entryPoints } from "../../../test/support/consumer.js";
import { solutionOf, startOf, withAnswer } from "./exercise.js";
import { combine } from "./exercises/algebra.js";
import { writerBind } from "./exercises/computations.js";
import { fixTheMonad } from "./exercises/monads.js";
import { grade } from "./grade.js";

async function graded(source, exercise = combine) {
  const lines = [];
  return { ...(await grade(exercise, source, (line) => lines.push(line))), lines };
}

test("an answer that passes every example is refused if it breaks a law", async () => {
  const { kind, examples, brokenLaw } = await graded(startOf(fixTheMonad), fixTheMonad);
  expect([kind, examples.filter(({ mismatch }) => mismatch)]).toEqual(["wrong", []]);
  expect(brokenLaw).toMatchObject({
    name: "Monad: left identity",
    counterexample: { inputs: { a: expect.stringMatching(/^(null|undefined)$/) }, left: "{ found: false }" },
  });
});

test("an answer that keeps every law is refused if it fails an example", async () => {
  const backwards = solutionOf(writerBind).replace("...m.log, ...next.log", "...next.log, ...m.log");
  const { kind, examples, brokenLaw } = await graded(backwards, writerBind);
  expect([kind, brokenLaw]).toEqual(["wrong", undefined]);
  expect(examples[0].mismatch).toEqual({
    actual: '{ value: 4, log: ["double", "start"] }',
    expected: '{ value: 4, log: ["start", "double"] }',
  });
});

test.each([
  ["const a = 1;\nconst b = ;", "Syntax error", "Line 2: Unexpected token"],
  ["const a = 1; const a = 2;", "Syntax error", "already been declared"],
  ['throw new RangeError("no");', "Your code threw", "RangeError: no"],
  ["await Promise.reject({ code: 7 });", "Your code threw", '{"code":7}'],
  ['import pad from "left-pad"; pad();', "Your code threw", 'Cannot import "left-pad"'],
  ["", "An export is missing", "The checks need Span."],
  ["export const Span = {};", "The laws could not be set up", 'lacks "combine"'],
])("%j halts with a reason", async (source, title, detail) => {
  expect(await graded(source)).toMatchObject({
    kind: "halted",
    title,
    detail: expect.stringContaining(detail),
  });
});

test.each([
  ['combine: () => { throw new Error("later"); }', "Error: later"],
  ["combine: function again(a, b) { return again(a, b); }", "RangeError"],
  ["combine: (a) => (b) => a", "not plain data"],
])("the answer %j fails its examples and its law, with the cause", async (answer, cause) => {
  const { examples, brokenLaw } = await graded(withAnswer(combine, answer));
  expect(examples[0].mismatch.error).toContain(cause);
  expect(brokenLaw.counterexample.error).toContain(cause);
});

test("every entry point of the library can be imported", async () => {
  const imports = entryPoints.map((name, index) => `import * as m${index} from "${name}"; m${index};`);
  expect(await graded(imports.join("\n") + solutionOf(combine))).toMatchObject({ kind: "solved" });
});

test("what the examples print is shown, and what the laws print is not", async () => {
  const answer = "combine: (a, b) => { console.log('low', [a.low]); return b; }";
  const { lines } = await graded(withAnswer(combine, answer));
  expect(lines.toSorted()).toEqual(["low [-2]", "low [1]", "low [3]", "low [4]"]);
});

test("output is cut off", async () => {
  const { lines } = await graded('for (let i = 0; i < 5000; i++) console.log("x".repeat(5000));');
  expect([lines.length, lines[0].length, lines.at(-1)]).toEqual([
    101,
    1001,
    "Only the first 100 lines are shown.",
  ]);
});
