import { List } from "preface";
import { expect, test } from "vitest";
import { Closure, logs } from "../../../../test/support/laws.js";

test("all keeps the shape, and runs left to right", () => {
  expect(Closure.all([logs("a", [1]), logs("b", [[2], 3]), logs("c", undefined)])("")).toEqual([
    [[1], [[2], 3], undefined],
    "abc",
  ]);
  expect(Closure.all({ z: logs("a", 1), y: logs("b", 2) })("")).toEqual([{ z: 1, y: 2 }, "ab"]);
  expect([Closure.all([])(""), Closure.all({})("")]).toEqual([
    [[], ""],
    [{}, ""],
  ]);
});

test("a step that continues many times does not disturb the others", () => {
  const Derived = List.traverseM(List.Monad);
  const expected = [
    [1, 3],
    [1, 4],
    [2, 3],
    [2, 4],
  ];
  expect(
    List.all([
      [1, 2],
      [3, 4],
    ]),
  ).toEqual(expected);
  expect(
    Derived(
      [
        [1, 2],
        [3, 4],
      ],
      (xs) => xs,
    ),
  ).toEqual(expected);
});

test.each(["__proto__", "constructor"])("a key named %s is an ordinary key", (key) => {
  const results = [
    Closure.all({ [key]: Closure.pure({ x: 1 }) }),
    Closure.bindAs(Closure.Do, key, () => Closure.pure({ x: 1 })),
    Closure.mapAs(Closure.Do, key, () => ({ x: 1 })),
  ];
  for (const [record] of results.map((m) => m(""))) {
    expect(Object.entries(record)).toEqual([[key, { x: 1 }]]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  }
});

test("changing an empty result does not reach later calls or runs", () => {
  for (const make of [
    () => Closure.all([]),
    () => Closure.all({}),
    () => Closure.Do,
    () => List.traverse(Closure)([], Closure.pure),
  ]) {
    Reflect.set(make()("")[0], "0", "changed");
    const program = make();
    Reflect.set(program("")[0], "0", "changed");
    expect(Object.keys(program("")[0])).toEqual([]);
  }
});

test.each([[new Set([1])], [new Map()], [Promise.resolve([])], [null], ["ab"]])("all refuses %o", (shape) => {
  expect(() => Closure.all(shape)).toThrow("all: its argument must be an array or a record");
});
