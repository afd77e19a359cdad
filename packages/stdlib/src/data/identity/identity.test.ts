import { Identity, List, Option, pipe } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";

const options = { arbitrary: (value) => value };

test.each([
  ["Monad", () => Laws.monad(Identity.Monad, options)],
  ["Selective", () => Laws.selective(Identity.Selective, { ...options, rigid: true })],
  ["Comonad", () => Laws.comonad(Identity.Comonad, options)],
  ["Traversable", () => Laws.traversable(Identity.Traversable, options)],
  ["Invariant", () => Laws.invariant(Identity.Invariant, options)],
])("Identity.%s is lawful", async (_, laws) => {
  expect(await broken(laws(), { numRuns: 25 })).toEqual([]);
});

test("undefined and functions are values like any other", () => {
  expect(Identity.map(undefined, String)).toBe("undefined");
  expect(Identity.bind(Math.abs, (f) => f(-1))).toBe(1);
  expect(
    pipe(
      Math.abs,
      Identity.map((f) => f(-1)),
    ),
  ).toBe(1);
  expect(Identity.Foldable.toList(undefined)).toStrictEqual([undefined]);
});

test("traversing with no effect is mapping", () => {
  expect(List.traverse(Identity.Applicative)([1, 2], (n) => [n])).toEqual([[1], [2]]);
});

test("a block of a million steps", () => {
  const total = Identity.Monad.gen(function* ($) {
    let sum = 0;
    while (sum < 1_000_000) sum += yield* $(1);
    return sum;
  });
  expect(total).toBe(1_000_000);
});

test("equals and show look at the contents", () => {
  expect([Identity.equals([1], [1]), Identity.equals([1], [2])]).toEqual([true, false]);
  expect(Identity.equals(1, -1, (a, b) => a === -b)).toBe(true);
  expect([Identity.show(Option.some("a")), Identity.show(1, (n) => `#${n}`)]).toEqual(['Some("a")', "#1"]);
});
