import * as fc from "fast-check";
import { List, Make, Monoids, Option, pipe } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken } from "../../../../test/support/laws.js";

const { Semigroup, Monoid } = Make;
const concat = { combine: (a, b) => [...a, ...b], neutral: [] };
const lists = { arbitrary: fc.array(fc.nat(3), { maxLength: 3 }) };

function byStages(Builders, Core) {
  const Operation = Builders.operation(Core);
  return Builders.via({ Core, Operation, Infix: Builders.infix(Core, Operation) });
}

const semigroups = {
  viaCombine: Semigroup.viaCombine(concat),
  coreViaCombine: byStages(Semigroup, Semigroup.coreViaCombine(concat)),
  fromAlt: Semigroup.fromAlt(List.Alt),
  fromAlternative: Semigroup.fromAlternative(List.Alternative),
  fromMonadPlus: Semigroup.fromMonadPlus(List.MonadPlus),
};
const monoids = {
  viaCombineAndNeutral: Monoid.viaCombineAndNeutral(concat),
  coreViaCombineAndNeutral: byStages(Monoid, Monoid.coreViaCombineAndNeutral(concat)),
  overSemigroup: Monoid.overSemigroup(semigroups.viaCombine, { neutral: [] }),
  coreOverSemigroup: byStages(Monoid, Monoid.coreOverSemigroup(semigroups.viaCombine.Core, { neutral: [] })),
  fromAlternative: Monoid.fromAlternative(List.Alternative),
  fromMonadPlus: Monoid.fromMonadPlus(List.MonadPlus),
};

describe("every builder gives the same lawful module", () => {
  test.each(Object.entries(semigroups))("Semigroup.%s", async (_, S) => {
    expect(await broken(Laws.semigroup(S, lists))).toEqual([]);
    for (const name of ["combine", "<>", "<|>"]) {
      expect(S[name]([1], [2])).toEqual([1, 2]);
      expect(pipe([1], S[name]([2]))).toEqual([1, 2]);
    }
    expect(S.reduceNonEmpty([[1], [2], [3]])).toEqual([1, 2, 3]);
    expect([3, 0].map((n) => S.timesNonEmpty([1], n))).toEqual([Option.some([1, 1, 1]), Option.none]);
  });

  test.each(Object.entries(monoids))("Monoid.%s", async (_, M) => {
    expect(await broken(Laws.monoid(M, lists))).toEqual([]);
    expect([M.reduce([[1], [2], [3]]), M.reduce([]), M.neutral]).toEqual([[1, 2, 3], [], []]);
    expect([2, 0, -1].map((n) => M.times([1, 2], n))).toEqual([[1, 2, 1, 2], [], []]);
  });
});

describe("product", () => {
  const pairs = { arbitrary: fc.tuple(fc.string(), fc.integer()) };

  test.each([
    ["Semigroup", Laws.semigroup],
    ["Monoid", Laws.monoid],
  ])("of two %ss combines each side in order", async (name, laws) => {
    const Both = Make[name].product(Monoids.string, Monoids.sum);
    expect(Both.combine(["a", 1], ["b", 2])).toEqual(["ab", 3]);
    expect(await broken(laws(Both, pairs))).toEqual([]);
  });

  test("reads each side's neutral anew", () => {
    const Both = Monoid.product(Monoids.union(), Monoids.sum);
    Both.neutral[0].add(1);
    expect(Both.neutral).toEqual([new Set(), 0]);
  });
});

test("a conversion keeps the overrides of its source", () => {
  const Alt = Make.Alt.overFunctor(List.Functor, { ...concat, reduceNonEmpty: () => ["own"] });
  expect(Semigroup.fromAlt(Alt).reduceNonEmpty([[1]])).toEqual(["own"]);
});

test.each([
  [() => Semigroup.fromAlt(List.Foldable), /Make.Semigroup.fromAlt needs a built Alt.*"combine"/],
  [() => Semigroup.fromAlternative(Monoids.sum), "Make.Semigroup.fromAlternative needs a built Alternative"],
  [() => Semigroup.fromMonadPlus(Monoids.sum), "Make.Semigroup.fromMonadPlus needs a built MonadPlus"],
  [() => Monoid.fromAlternative(undefined), "Make.Monoid.fromAlternative needs a built Alternative"],
  [() => Monoid.fromMonadPlus(Monoids.sum), "Make.Monoid.fromMonadPlus needs a built MonadPlus"],
  [() => Monoid.product(Monoids.sum, semigroups.viaCombine), /Make.Monoid.product.*lacks "neutral"/],
  [() => Semigroup.product(Monoids.sum), /Make.Semigroup.product.*lacks "combine"/],
  [() => Monoid.viaCombineAndNeutral({ combine: Math.max }), "enough for Make.Semigroup.viaCombine"],
  [() => semigroups.viaCombine.reduceNonEmpty([]), "an array with at least one item"],
  [() => Monoids.sum.times(1, 1.5), "n must be a whole number"],
])("refuses bad input: %s", (run, message) => {
  expect(run).toThrow(message);
});

describe("the laws catch", () => {
  const numbers = { arbitrary: fc.integer({ min: -9, max: 9 }) };
  const add = (a, b) => a + b;

  test("subtraction", async () => {
    const Minus = Semigroup.viaCombine({ combine: (a, b) => a - b });
    expect(await broken(Laws.semigroup(Minus, numbers))).toEqual(["Semigroup: associativity"]);
  });

  test.each([
    ["a wrong neutral", { combine: add, neutral: 1 }, ["Monoid: left identity", "Monoid: right identity"]],
    ["a one-sided neutral", { combine: (_, b) => b, neutral: 0 }, ["Monoid: right identity"]],
    [
      "a wrong override",
      { combine: add, neutral: 0, times: (a, n) => a * n },
      ["Monoid: times agrees with its definition"],
    ],
  ])("%s", async (_, core, names) => {
    expect(await broken(Laws.monoid(Monoid.viaCombineAndNeutral(core), numbers))).toEqual(names);
  });
});
