import * as fc from "fast-check";
import { Pair, pipe } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";

test("Pair.Bifunctor is lawful", async () => {
  expect(
    await broken(Laws.bifunctor(Pair.Bifunctor, { arbitrary: (first, second) => fc.tuple(first, second) })),
  ).toEqual([]);
});

test("undefined is a half like any other", () => {
  expect([Pair.pair(1, undefined), pipe(undefined, Pair.pair(1))]).toStrictEqual([
    [1, undefined],
    [undefined, 1],
  ]);
});

test("no argument is changed", () => {
  const pair = Object.freeze([1, 2]);
  expect([
    Pair.swap(pair),
    pipe(
      pair,
      Pair.bimap(String, (n) => -n),
    ),
  ]).toEqual([
    [2, 1],
    ["1", -2],
  ]);
});

test("uncurry undoes curry", () => {
  expect(Pair.uncurry(Pair.curry(Pair.swap))([1, 2])).toEqual([2, 1]);
});

test("equals looks at both halves, each with its own comparison", () => {
  const always = () => true;
  expect([
    Pair.equals([1, 2], [0, 2]),
    Pair.equals([1, 2], [1, 0]),
    Pair.equals([1, 2], [1, 0], always),
  ]).toEqual([false, false, false]);
  expect(Pair.equals([1, 2], [1, 0], undefined, always)).toBe(true);
});

test("show gives each half to its own printer, in both forms", () => {
  const printers = [(a) => `<${a}`, (b) => `${b}>`];
  expect([Pair.show([1, 2], ...printers), pipe([1, 2], Pair.show(...printers))]).toEqual([
    "[<1, 2>]",
    "[<1, 2>]",
  ]);
});

test.each([
  ["fst", []],
  ["snd", []],
  ["swap", []],
  ["show", []],
  ["equals", [[1, 2]]],
  ["bimap", [String, String]],
  ["mapFst", [String]],
  ["mapSnd", [String]],
])("%s refuses what is not a pair", (name, rest) => {
  for (const wrong of ["ab", [1], [1, 2, 3], null])
    expect(() => Pair[name](wrong, ...rest)).toThrow(new RegExp(`Pair.${name}.* must be a pair`));
});

test("curry and uncurry refuse what they cannot call", () => {
  expect(() => Pair.curry(1)).toThrow("Pair.curry: f must be a function");
  expect(() => Pair.uncurry((a, b) => a + b)([1, 2])).toThrow(
    "Pair.uncurry: what f gives must be a function",
  );
});
