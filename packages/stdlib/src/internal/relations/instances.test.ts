import * as fc from "fast-check";
import { Either, Equivalence, Order, Predicate } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";

const { left, right } = Either;
const inputs = [0, 1, "a", null];
const keys = fc.nat().map((salt) => (input) => fc.hash(`${JSON.stringify(input)}${salt}`) % 3);
const onAllPairs = (relation) => inputs.flatMap((a) => inputs.map((b) => relation(a, b)));

// Each row: the module, a consumer made from a key, and how to observe it.
const modules = {
  Predicate: [Predicate, (key) => (a) => key(a) !== 0, (test) => inputs.map((a) => test(a))],
  Equivalence: [Equivalence, (key) => (a, b) => key(a) === key(b), onAllPairs],
  Order: [Order, (key) => (a, b) => key(a) - key(b), onAllPairs],
};

describe.each(Object.entries(modules))("%s", (name, [M, byKey, observe]) => {
  const arbitrary = keys.map(byKey);

  test("every instance is lawful", async () => {
    const options = { arbitrary: () => arbitrary, observe };
    const laws = [
      ...Laws.decidable(M.Decidable, options),
      ...Laws.invariant(M.Invariant, options),
      ...(M.Monoid ? Laws.monoid(M.Monoid(), { arbitrary, observe }) : []),
    ];
    expect(await broken(laws, { numRuns: 25 })).toEqual([]);
    expect(M.Divisible).toBe(M.Decidable);
    expect(M.Contravariant).toBe(M.Decidable);
  });

  test("refuses bad input", () => {
    const { divide, choose, divided, conquer } = M.Decidable;
    expect(() => divided(conquer, 1)).toThrow(`${name}.divide: the second argument must be a function`);
    expect(() => divide(conquer, conquer, () => 1)(0, 0)).toThrow("what f gives must be a pair");
    expect(() => choose(conquer, conquer, () => true)(0, 0)).toThrow(`${name}.choose: what f gives must be`);
    expect(() => M.contramap(1, String)).toThrow(`${name}.contramap`);
  });
});

const { is } = Predicate;
const { identical } = Equivalence;

test.each([
  [Predicate, "divided", [is(1), is("a")], [[1, "a"]], true],
  [Predicate, "divided", [is(1), is("a")], [[1, "b"]], false],
  [Predicate, "divided", [is(1), is("a")], [[2, "a"]], false],
  [Predicate, "chosen", [is(1), is("a")], [left(1)], true],
  [Predicate, "chosen", [is(1), is("a")], [right(1)], false],
  [
    Equivalence,
    "divided",
    [identical, identical],
    [
      [1, 2],
      [1, 2],
    ],
    true,
  ],
  [
    Equivalence,
    "divided",
    [identical, identical],
    [
      [1, 2],
      [1, 3],
    ],
    false,
  ],
  [Equivalence, "chosen", [identical, identical], [right(1), right(1)], true],
  [Equivalence, "chosen", [identical, identical], [left(1), right(1)], false],
  [Equivalence, "chosen", [identical, identical], [right(1), left(1)], false],
  [
    Order,
    "divided",
    [Order.number, Order.string],
    [
      [1, "b"],
      [2, "a"],
    ],
    -1,
  ],
  [
    Order,
    "divided",
    [Order.number, Order.string],
    [
      [1, "b"],
      [1, "a"],
    ],
    1,
  ],
  [Order, "chosen", [Order.number, Order.number], [left(9), right(1)], -1],
  [Order, "chosen", [Order.number, Order.number], [right(1), left(9)], 1],
  [Order, "chosen", [Order.number, Order.number], [left(2), left(1)], 1],
])("verdict %#", (M, member, consumers, values, verdict) => {
  expect(M.Decidable[member](...consumers)(...values)).toBe(verdict);
});

test.each([
  ["Predicate", Predicate, false],
  ["Equivalence", Equivalence, false],
  ["Order", Order, -1],
])("%s does not ask about the second part once the first has decided", (_, M, verdict) => {
  expect(
    M.Divisible.divided(
      () => verdict,
      () => expect.unreachable(),
    )([1, 2], [3, 4]),
  ).toBe(verdict);
});
