import { expect, test } from "vitest";
import { runProgram } from "./program.js";
import { codeIn, hashOf } from "./share.js";

async function ran(source, before = "") {
  const lines = [];
  const { findings } = await runProgram({ before, source }, (line) => lines.push(line));
  return [...lines, ...findings.map(({ title, rows }) => `${title}: ${rows[0][1]}`)];
}

test.each([
  ["1 + 1; // => 3", ["1 + 1\n// => 2"]],
  ['const a: string[] = ["x"];\na\n// =>', ['a\n// => [ "x" ]']],
  ["({ a: 1 }); // =>", ["{ a: 1 }\n// => { a: 1 }"]],
  ["for (const n of [1, 2]) {\n  n; // =>\n}", ["n\n// => 1", "n\n// => 2"]],
  [
    'await Promise.reject(new Error("no")); // throws "no"',
    ['await Promise.reject(new Error("no"))\n// throws Error: no'],
  ],
  ['"// =>"; if (true) {} // => 1', []],
  ["const b = 1 + 1; // =>\nb * 2; // =>", ["b\n// => 2", "b * 2\n// => 4"]],
  ['console.log("a"); throw 7;', ["a", "The code threw: 7"]],
  ["const console = 1; console; // =>", ["console\n// => 1"]],
])("%j shows %j", async (source, shown) => {
  expect(await ran(source)).toEqual(shown);
});

test("the samples before run in silence, and their lines are not counted", async () => {
  const before = 'import { Option } from "preface";\nconsole.log("early");\n1; // => 1';
  expect(await ran("Option.none; // =>", before)).toEqual(['Option.none\n// => { _tag: "None" }']);
  expect(await ran("\nconst a = ;", before)).toEqual(["Syntax error: Line 2: Unexpected token"]);
});

test("a link gives back any text, and a damaged one gives none", () => {
  const text = "é → 🙂 ???>>> #&%\n".repeat(20_000);
  expect(codeIn(hashOf(text))).toBe(text);
  expect(hashOf(text)).toMatch(/^#code=[\w-]+$/);
  expect(["#code=%%", "#code=_w"].map(codeIn)).toEqual([undefined, undefined]);
});
