import * as fc from "fast-check";
import { Lattices } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";

const setOf = (...members) => new Set(members);
const universe = [1, 2, 3, Number.NaN, undefined];
const sets = fc.subarray(universe).map((members) => new Set(members));
const Subsets = Lattices.subsetsOf(universe);

test.each([
  ["boolean", Laws.boundedLattice, Lattices.boolean, fc.boolean()],
  ["set", Laws.lattice, Lattices.set(), sets],
  ["union", Laws.boundedJoinSemilattice, Lattices.union(), sets],
  ["subsetsOf", Laws.boundedLattice, Subsets, sets],
])("%s is lawful", async (_, laws, M, arbitrary) => {
  expect(await broken(laws(M, { arbitrary }))).toEqual([]);
});

test("on booleans, join is or and meet is and", () => {
  const { join, meet, bottom, top } = Lattices.boolean;
  expect([join(true, false), meet(true, false), bottom, top]).toEqual([true, false, false, true]);
});

test.each([Lattices.set(), Subsets])("on sets, join is union and meet is intersection", (M) => {
  const [a, b] = [setOf(3, 1, 2), setOf(2, undefined, 3)];
  expect([...M.join(a, b)]).toEqual([3, 1, 2, undefined]);
  expect([...M.meet(a, b)]).toEqual([3, 2]);
  expect([a, b]).toEqual([setOf(3, 1, 2), setOf(2, undefined, 3)]);
});

test("a bound is a new Set on each read", () => {
  const source = setOf(1);
  const [One, Union] = [Lattices.subsetsOf(source), Lattices.union()];
  for (const set of [source, One.top, One.Core.top, One.bottom, Union.bottom, Union.Core.bottom]) set.add(2);
  expect([One.top, One.bottom, Union.bottom]).toEqual([setOf(1), setOf(), setOf()]);
});

test.each([
  [() => Lattices.set().join(setOf(), [1]), "Lattices.set().join: b must be a Set, but got an array"],
  [() => Lattices.set().meet(new Map(), setOf()), "Lattices.set().meet: a must be a Set"],
  [() => Lattices.subsetsOf(3), "Lattices.subsetsOf: universe must be an iterable"],
  [() => Subsets.meet(setOf(9), Subsets.top), "Lattices.subsetsOf(…).meet: 9 is not in the universe"],
])("refuses bad input: %s", (run, message) => {
  expect(run).toThrow(message);
});
