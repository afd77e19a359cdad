import { Equivalence, pipe } from "preface";
import { expect, test } from "vitest";

const { identical, structural, negate, contramap } = Equivalence;

test.each([
  [Number.NaN, Number.NaN, true, true],
  [0, -0, true, true],
  [null, undefined, false, false],
  [{ a: [1] }, { a: [1] }, false, true],
  [{ a: [1] }, { a: [2] }, false, false],
])("%o and %o: identical %s, structural %s", (a, b, same, alike) => {
  expect([identical(a, b), structural(a, b), negate(structural)(a, b)]).toEqual([same, alike, !alike]);
});

test("the Monoid needs every key to agree", () => {
  const same = Equivalence.Monoid().reduce([
    contramap(identical, (s) => s[0]),
    pipe(
      identical,
      contramap((s) => s.length),
    ),
  ]);
  expect([same("ab", "ac"), same("ab", "abc"), same("ab", "bb")]).toEqual([true, false, false]);
});

test("negate refuses what is not a function", () => {
  expect(() => negate(true)).toThrow("Equivalence.negate: equivalence must be a function");
});
