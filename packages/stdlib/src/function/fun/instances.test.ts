import { Either, Fun } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";
import { functionOptions, suiteOf } from "../../../../../test/support/steps.js";

test.each([
  "Profunctor",
  "Strong",
  "Choice",
  "Closed",
  "Semigroupoid",
  "Category",
  "Arrow",
  "ArrowChoice",
  "ArrowApply",
])("Fun.%s is lawful", async (name) => {
  expect(await broken(Laws[suiteOf(name)](Fun[name], functionOptions), { numRuns: 20 })).toEqual([]);
});

test("functions side by side are called from the left, each with one argument", () => {
  const calls = [];
  const noting =
    (name) =>
    (...args) =>
      calls.push([name, ...args]);
  [[1, 2]].map(Fun.Arrow.split(noting("p"), noting("q")));
  [3].map(Fun.Arrow.fanOut(noting("p"), noting("q")));
  [4].map(Fun.Arrow.arrow(noting("f")));
  expect(calls).toEqual([
    ["p", 1],
    ["q", 2],
    ["p", 3],
    ["q", 3],
    ["f", 4],
  ]);
});

test("curry and closed wait for an argument", () => {
  expect(Fun.Closed.curry((pair) => pair)(1)(2)).toEqual([1, 2]);
  expect(Fun.Closed.closed((a) => `p(${a})`)((x) => `f(${x})`)(1)).toBe("p(f(1))");
});

test.each([
  [() => Fun.Profunctor.mapSnd(1, String), "Fun.dimap: each step must be a function, but got 1"],
  [() => Fun.Arrow[">>>"](String, undefined), "each step must be a function, but got undefined"],
  [() => Fun.ArrowChoice.fanIn(String, Either.left(1)), "Fun.choose: each step must be a function"],
  [() => Fun.Strong.fst(String)("ab"), 'Fun.fst: the input must be a pair, but got "ab"'],
  [() => Fun.Choice.left(String)(null), "Fun.left: expected a Left or a Right, but got null"],
  [() => Fun.Closed.closed(String)(1), "Fun.closed: the input must be a function"],
])("bad input is refused: %#", (run, message) => {
  expect(run).toThrow(message);
});
