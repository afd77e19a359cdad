import * as fc from "fast-check";
import { Order, pipe } from "preface";
import { expect, test } from "vitest";

test.each([
  ["number", fc.oneof(fc.double(), fc.constantFrom(Number.NaN, 0, -0, Infinity))],
  ["string", fc.string({ maxLength: 2 })],
  ["boolean", fc.boolean()],
  ["bigint", fc.bigInt()],
  ["date", fc.date()],
])("Order.%s is a total order", (name, value) => {
  const order = Order[name];
  fc.assert(
    fc.property(value, value, value, (a, b, c) => {
      expect(order(a, a)).toBe(0);
      expect(order(a, b) + order(b, a)).toBe(0);
      if (a < b) expect(order(a, b)).toBe(-1);
      if (order(a, b) <= 0 && order(b, c) <= 0) expect(order(a, c)).toBeLessThanOrEqual(0);
    }),
  );
});

test("NaN and an invalid Date come last", () => {
  expect([Number.NaN, Infinity, 1].sort(Order.number)).toEqual([1, Infinity, Number.NaN]);
  expect(Order.date(new Date(Number.NaN), new Date(0))).toBe(1);
});

test("the Monoid sorts by several keys", () => {
  const oldestFirst = Order.reverse(Order.contramap(Order.number, ([, age]) => age));
  const byName = pipe(
    Order.string,
    Order.contramap(([name]) => name),
  );
  const people = Object.entries({ Cy: 22, Bo: 76, Al: 22 });
  expect(people.sort(Order.Monoid().reduce([oldestFirst, byName])).map(([name]) => name)).toEqual([
    "Bo",
    "Al",
    "Cy",
  ]);
});

test("NaN from a comparator is a tie, as it is for sort", () => {
  expect(
    Order.Monoid().combine(
      (a, b) => a - b,
      () => 1,
    )(Infinity, Infinity),
  ).toBe(1);
});

test("a hundred thousand orders combine without overflowing the stack", () => {
  const orders = [...new Array(100_000).fill(() => 0), Order.number];
  expect(Order.Monoid().reduce(orders)(1, 2)).toBe(-1);
});

const byLength = Order.contramap(Order.number, (text) => text.length);

test.each([
  ["min", ["bb", "a"], "a"],
  ["min", ["b", "a"], "b"],
  ["max", ["a", "bb"], "bb"],
  ["max", ["a", "b"], "a"],
  ["clamp", ["", "a", "bbb"], "a"],
  ["clamp", ["x", "a", "bbb"], "x"],
  ["clamp", ["xxxx", "a", "bbb"], "bbb"],
])("%s of %j is %j in both forms", (name, [a, ...rest], expected) => {
  expect([Order[name](a, ...rest, byLength), pipe(a, Order[name](...rest, byLength))]).toEqual([
    expected,
    expected,
  ]);
});

test.each([
  [() => Order.number(1, "2"), 'Order.number: needs two numbers, but got 1 and "2"'],
  [() => Order.date(new Date(), 0), "Order.date: b must be a Date"],
  [() => Order.reverse([1]), "Order.reverse: order must be a function"],
  [() => Order.clamp(1, 2, 0, Order.number), RangeError],
  [() => Order.Monoid().combine(Order.number, "age"), "the second argument must be a function"],
])("refuses bad input: %s", (run, error) => {
  expect(run).toThrow(error);
});
