import * as fc from "fast-check";
import { Make, Monoids, Option } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";

const { some, none } = Option;
const { sum, string, struct, tuple } = Monoids;
const small = fc.integer({ min: -9, max: 9 });
const text = fc.string({ maxLength: 2 });
const optional = (value) =>
  fc.oneof(
    value.map((a) => some(a)),
    fc.constant(none),
  );
const sets = fc.array(small).map((members) => new Set(members));

// Each row: the monoid, its values, some items, what they reduce to, and its neutral.
const monoids = {
  sum: [sum, small, [1, 2, 4], 7, 0],
  product: [Monoids.product, small, [2, 3, 4], 24, 1],
  min: [Monoids.min, fc.double(), [2, 1, 3], 1, Infinity],
  max: [Monoids.max, fc.double(), [2, 3, 1], 3, -Infinity],
  string: [string, text, ["a", "b", "c"], "abc", ""],
  all: [Monoids.all, fc.boolean(), [true, false], false, true],
  any: [Monoids.any, fc.boolean(), [false, true], true, false],
  first: [Monoids.first(), optional(small), [none, some(10), some(20)], some(10), none],
  last: [Monoids.last(), optional(small), [some(10), some(20), none], some(20), none],
  union: [Monoids.union(), sets, [new Set([1, 2]), new Set([2, 3])], new Set([1, 2, 3]), new Set()],
  byKey: [
    Monoids.byKey(string),
    fc.array(fc.tuple(small, text)).map((entries) => new Map(entries)),
    [
      new Map([[1, "a"]]),
      new Map([
        [1, "b"],
        [2, "c"],
      ]),
    ],
    new Map([
      [1, "ab"],
      [2, "c"],
    ]),
    new Map(),
  ],
  dual: [Monoids.dual(string), text, ["a", "b", "c"], "cba", ""],
  tuple: [
    tuple(sum, string),
    fc.tuple(small, text),
    [
      [1, "a"],
      [2, "b"],
    ],
    [3, "ab"],
    [0, ""],
  ],
  struct: [
    struct({ n: sum, s: string }),
    fc.record({ n: small, s: text }),
    [
      { n: 1, s: "a" },
      { n: 2, s: "b" },
    ],
    { n: 3, s: "ab" },
    { n: 0, s: "" },
  ],
};

test.each(Object.entries(monoids))(
  "%s is lawful and gives the right values",
  async (_, [M, arbitrary, items, reduced, neutral]) => {
    expect(await broken(Laws.monoid(M, { arbitrary }), { numRuns: 50 })).toEqual([]);
    expect([M.reduce(items), M.reduce([])]).toEqual([reduced, neutral]);
  },
);

test("endo is lawful, and runs its right side first", async () => {
  const Endo = Monoids.endo();
  const arbitrary = fc.tuple(small, small).map(
    ([a, b]) =>
      (n) =>
        (a * n + b) % 101,
  );
  expect(await broken(Laws.monoid(Endo, { arbitrary, observe: (f) => [f(0), f(1), f(7)] }))).toEqual([]);
  expect(
    Endo.combine(
      (s) => `${s}f`,
      (s) => `${s}g`,
    )(""),
  ).toBe("gf");
});

test("the tests above cover the whole module", () => {
  expect(Object.keys(Monoids).sort()).toEqual([...Object.keys(monoids), "endo"].sort());
});

test("under first, some(10) <> some(20) is some(10)", () => {
  expect(Monoids.first()["<>"](some(10), some(20))).toEqual(some(10));
  expect(Monoids.first()["<>"](some(undefined), some(20))).toEqual(some(undefined));
});

test("Option.Monoid merges two Somes, with no more than a Semigroup", async () => {
  const Joined = Option.Monoid(Make.Semigroup.viaCombine({ combine: (a, b) => `${a},${b}` }));
  expect(Joined.combine(some("a"), some("b"))).toEqual(some("a,b"));
  expect(Joined.reduce([none, some("a"), none])).toEqual(some("a"));
  expect(await broken(Laws.monoid(Joined, { arbitrary: optional(text) }))).toEqual([]);
});

describe("struct", () => {
  test.each(["__proto__", "constructor"])("takes %s as an ordinary key", (key) => {
    const M = struct({ [key]: tuple(sum) });
    for (const [result, expected] of [
      [M.combine({ [key]: [1] }, { [key]: [2] }), [3]],
      [M.neutral, [0]],
    ]) {
      expect(Object.entries(result)).toEqual([[key, expected]]);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    }
    expect(() => M.combine({}, M.neutral)).toThrow(`lacks "${key}"`);
  });

  test("gives an empty result that the caller may change", () => {
    const M = struct({ count: sum, seen: Monoids.union() });
    const empty = M.reduce([]);
    empty.count++;
    empty.seen.add(1);
    expect(M.reduce([])).toEqual({ count: 0, seen: new Set() });
  });
});

describe("at a million", () => {
  const million = 1_000_000;

  test("times needs only a few dozen calls of combine", () => {
    let calls = 0;
    const combine = (a, b) => {
      calls++;
      return a + b;
    };
    expect(Make.Monoid.viaCombineAndNeutral({ combine, neutral: 0 }).times(3, million)).toBe(3 * million);
    expect(calls).toBeLessThan(40);
  });

  test("composed functions do not overflow the stack", () => {
    const increment = (n) => n + 1;
    expect(Monoids.endo().times(increment, million)(0)).toBe(million);
    expect(Monoids.endo().reduce(new Array(million).fill(increment))(0)).toBe(million);
  });
});

test.each([
  [() => Monoids.dual({}), "Monoids.dual: monoid must be a Monoid"],
  [() => struct({ n: 1 }), "Monoids.struct: the item at n must be a Monoid"],
  [() => struct({ n: sum }).combine({ n: 1 }, null), 'Monoids.struct(…).combine: got null that lacks "n"'],
  [() => tuple(sum, sum).combine([1, 2], [1]), 'Monoids.tuple(…).combine: got an array that lacks "1"'],
  [() => Monoids.union().combine([1], new Set()), "Monoids.union().combine: a must be a Set"],
])("refuses bad input: %s", (run, message) => {
  expect(run).toThrow(message);
});

test("byKey changes no argument, and takes only Maps", () => {
  const { combine } = Monoids.byKey(string);
  const first = new Map([["a", "x"]]);
  expect([combine(first, first), first]).toEqual([new Map([["a", "xx"]]), new Map([["a", "x"]])]);
  expect(() => combine(first, { a: "y" })).toThrow("each side must be a Map");
});
