import * as fc from "fast-check";
import { List, Monoids, NonEmptyList, Option } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken, Closure, logs } from "../../../../../test/support/laws.js";

const options = { arbitrary: (value) => fc.array(value, { minLength: 1, maxLength: 3 }) };

test.each([
  ["Monad", () => Laws.monad(NonEmptyList.Monad, options)],
  ["Selective", () => Laws.selective(NonEmptyList.Selective, { ...options, rigid: true })],
  ["Alt", () => Laws.alt(NonEmptyList.Alt, options)],
  ["Comonad", () => Laws.comonad(NonEmptyList.Comonad, options)],
  ["Traversable", () => Laws.traversable(NonEmptyList.Traversable, options)],
  ["Invariant", () => Laws.invariant(NonEmptyList.Invariant, options)],
  ["Semigroup", () => Laws.semigroup(NonEmptyList.Semigroup(), { arbitrary: options.arbitrary(fc.nat()) })],
])("NonEmptyList.%s is lawful", async (_, laws) => {
  expect(await broken(laws(), { numRuns: 20 })).toEqual([]);
});

const words = fc.array(fc.string(), { minLength: 1 }).map(Object.freeze);
const allArguments = (...args) => args;

/** Each function, the arguments after the list, and the same job done by the built-ins. */
const cases = {
  head: [[], (xs) => xs.at(0)],
  last: [[], (xs) => xs.at(-1)],
  tail: [[], (xs) => (xs.length > 1 ? Option.some(xs.slice(1)) : Option.none)],
  toList: [[], (xs) => xs],
  reverse: [[], (xs) => xs.toReversed()],
  map: [[allArguments], (xs) => xs.map((x) => [x])],
  mapi: [[allArguments], (xs) => xs.map((x, i) => [x, i])],
  bind: [[(...args) => [args, 0]], (xs) => xs.flatMap((x) => [[x], 0])],
  concat: [[["y", "z"]], (xs) => xs.concat("y", "z")],
  reverseConcat: [[["y", "z"]], (xs) => xs.toReversed().concat("y", "z")],
  reduce: [[Monoids.string], (xs) => xs.join("")],
};

test.each(Object.entries(cases))("NonEmptyList.%s agrees with the built-ins", (name, [rest, model]) => {
  fc.assert(
    fc.property(words, (xs) => {
      expect(NonEmptyList[name](xs, ...rest)).toEqual(model(xs));
      if (rest.length > 0) expect(NonEmptyList[name](...rest)(xs)).toEqual(model(xs));
    }),
  );
});

test.each(Object.entries(cases))("NonEmptyList.%s refuses an empty list", (name, [rest]) => {
  expect(() => NonEmptyList[name]([], ...rest)).toThrow(
    new RegExp(`^NonEmptyList.${name}\\b.*at least one item`),
  );
});

test("an empty list cannot get in through bind or join", () => {
  expect(() => NonEmptyList.bind([1], () => [])).toThrow(
    "NonEmptyList.bind: what f gives must be an array with",
  );
  expect(() => NonEmptyList.join([[1], []])).toThrow("NonEmptyList.join: each item must be an array with");
});

test("fromList copies, so emptying the source later does no harm", () => {
  const source = [undefined];
  const copy = NonEmptyList.fromList(source);
  source.pop();
  expect(copy).toStrictEqual(Option.some([undefined]));
  expect(NonEmptyList.fromList(source)).toEqual(Option.none);
});

test("iter passes the item alone, and iteri its index too", () => {
  const calls = [];
  NonEmptyList.iter(["a", "b"], (...args) => calls.push(args));
  NonEmptyList.iteri(["a", "b"], (...args) => calls.push(args));
  expect(calls).toEqual([["a"], ["b"], ["a", 0], ["b", 1]]);
});

test("extend sees each suffix, longest first", () => {
  expect(NonEmptyList.Comonad.duplicate([1, 2, 3])).toEqual([[1, 2, 3], [2, 3], [3]]);
});

test.each(["traverse", "traverseM"])("%s runs its steps from first to last", (name) => {
  expect(NonEmptyList[name](Closure)(["a", "b", "c"], (s) => logs(s, s + s))("")).toEqual([
    ["aa", "bb", "cc"],
    "abc",
  ]);
});

test("500,000 items are safe", () => {
  const long = List.range(0, 500_000);
  expect(NonEmptyList.bind([0], () => long).length).toBe(500_000);
  expect(NonEmptyList.reduce(long, { combine: Math.max })).toBe(499_999);
});

test("equals and show", () => {
  expect([NonEmptyList.equals([[1]], [[1]]), NonEmptyList.equals([1], [1, 1])]).toEqual([true, false]);
  expect(NonEmptyList.show(NonEmptyList.cons("a", [Option.none]))).toBe('["a", None]');
});
