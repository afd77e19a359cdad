import { Continuation } from "preface";
import { expect, test } from "vitest";
import { testSteps } from "../../../../../test/support/programs.js";

const C = Continuation.over();
const each = (items) => C.continuation((resume) => items.flatMap((item) => resume(item)));
const results = C.run((a) => [a]);

testSteps(C, {
  effect: (n) => C.continuation((resume) => (n === 0 ? [] : [n, ...resume(n)])),
  step: (n) => C.callCC((exit) => exit(n)),
  observe: results,
  resultOf: C.run((a) => a),
});

test("a step may resume never, once or many times", () => {
  const pairs = (xs) =>
    C.gen(function* ($) {
      return `${yield* $(each(xs))}${yield* $(each(["p", "q"]))}`;
    });
  expect(results(pairs([]))).toEqual([]);
  expect(results(pairs([1]))).toEqual(["1p", "1q"]);
  expect(results(pairs([1, 2]))).toEqual(["1p", "1q", "2p", "2q"]);
});

test("a step may resume later", async () => {
  const later = (a) => C.continuation((resume) => Promise.resolve(a).then(resume));
  const sum = C.lift2(later(1), later(2), (a, b) => a + b);
  expect(await C.run(sum, (n) => Promise.resolve(n))).toBe(3);
});

test("exit drops the rest of its own callCC, and nothing more", () => {
  const nested = (leave) =>
    C.callCC((outer) =>
      C.map(
        C.callCC((inner) => C.replace(leave({ inner, outer })("left"), "stayed")),
        (text) => `${text} the inner one`,
      ),
    );
  expect(results(nested(({ inner }) => inner))).toEqual(["left the inner one"]);
  expect(results(nested(({ outer }) => outer))).toEqual(["left"]);
  expect(results(nested(() => C.pure))).toEqual(["stayed the inner one"]);
});

test("exit can be used after its callCC has ended, to go back", () => {
  const start = C.callCC((exit) => C.pure({ n: 0, exit }));
  const loop = C.bind(start, ({ n, exit }) => (n < 50_000 ? exit({ n: n + 1, exit }) : C.pure(n)));
  expect(results(loop)).toEqual([50_000]);
});

test("bad input is named", () => {
  expect(() => C.callCC(1)).toThrow("Continuation.callCC(f): f must be a function");
  expect(() => C.run(C.pure(1), 1)).toThrow("Continuation.run(m, finish): finish must be a function");
  expect(() => results(C.callCC(() => 1))).toThrow("Continuation.run: a callback must give");
});
