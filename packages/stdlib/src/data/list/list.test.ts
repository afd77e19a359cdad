import * as fc from "fast-check";
import { List, Option, Order, pipe, Result } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, listOptions } from "../../../../../test/support/laws.js";

test.each([
  ["Monad", () => Laws.monad(List.Monad, listOptions)],
  ["Traversable", () => Laws.traversable(List.Traversable, listOptions)],
  ["Monoid", () => Laws.monoid(List.Monoid(), { arbitrary: fc.array(fc.nat()) })],
])("List.%s is lawful", async (_, laws) => {
  expect(await broken(laws(), { numRuns: 25 })).toEqual([]);
});

describe("steps", () => {
  test("the functions are the outer loop", () => {
    const functions = [(x) => x + 1, (x) => x * 2];
    expect(List.Monad["<*>"](functions, [10, 20])).toEqual([11, 21, 20, 40]);
    expect(List.apply(functions, [10, 20])).toEqual([11, 21, 20, 40]);
  });

  test("bind joins in order", () => {
    expect(List.Monad[">>="]([1, 2, 3], (x) => [x, x * 10])).toEqual([1, 10, 2, 20, 3, 30]);
  });

  test("a block that draws from two lists gives four pairs, in order", () => {
    const pairs = List.gen(function* ($) {
      return `${yield* $([1, 2])}${yield* $(["p", "q"])}`;
    });
    expect(pairs).toEqual(["1p", "1q", "2p", "2q"]);
  });

  test("traverse calls f on every item, and traverseM stops at the first failure", () => {
    const callsOf = (traverse) => {
      const calls = [];
      const result = traverse(Result.Monad)(["a", "b", "c"], (...args) => {
        calls.push(args);
        return args[0] === "a" ? Result.ok(1) : Result.error(args[0]);
      });
      expect(result).toEqual(Result.error("b"));
      return calls;
    };
    expect(callsOf(List.traverse)).toEqual([["a"], ["b"], ["c"]]);
    expect(callsOf(List.traverseM)).toEqual([["a"], ["b"]]);
  });
});

describe("long lists", () => {
  const long = List.range(0, 500_000);

  test.each([
    ["one item bound to it", () => List.bind([0], () => long)],
    ["join", () => List.join([[], long])],
    ["concat", () => List.concat([], long)],
    ["append", () => List.append(List.init(long), 499_999)],
    ["padStart", () => List.padStart([499_999], 500_000, 0)],
    ["unique", () => List.unique(long)],
    ["intersectBy", () => List.intersectBy(long, long, (n) => n)],
    ["groupBy", () => List.groupBy(long, () => "all").all],
    ["sortBy", () => List.sortBy(List.reverse(long), (n) => n)],
    ["traverse", () => List.traverse(Option.Applicative)(long, Option.some).value],
  ])("500,000 items survive %s", (_, run) => {
    const result = run();
    expect([result.length, result.at(-1)]).toEqual([500_000, 499_999]);
  });

  test.each(["sortBy", "uniqueBy", "groupBy", "partition"])(
    "%s calls its callback once for each item",
    (name) => {
      let calls = 0;
      List[name](List.range(0, 1000), () => ++calls % 7);
      expect(calls).toBe(1000);
    },
  );
});

describe("sizes", () => {
  const nonsense = [-1, 1.5, Number.NaN, -Infinity];
  const calls = {
    take: [(n) => List.take([1], n), nonsense],
    drop: [(n) => List.drop(n), nonsense],
    chunk: [(n) => List.chunk([1], n), [...nonsense, 0, Infinity]],
    slidingWindow: [(n) => List.slidingWindow([1], n), [...nonsense, 0, Infinity]],
    padStart: [(n) => List.padStart([1], n, 0), [...nonsense, Infinity, 2 ** 32]],
    padEnd: [(n) => List.padEnd([1], n, 0), [...nonsense, Infinity, 2 ** 32]],
    at: [(n) => List.at([1], n), [1.5, Number.NaN, Infinity]],
    range: [(n) => List.range(0, n), [1.5, Number.NaN, Infinity, 2 ** 32]],
  };

  test.each(Object.entries(calls))("one that makes no sense to %s is a RangeError", (name, [call, sizes]) => {
    for (const size of sizes) {
      expect(() => call(size)).toThrow(RangeError);
      expect(() => call(size)).toThrow(`List.${name}`);
    }
    expect(() => call("2")).toThrow(TypeError);
  });

  test("a step of 0 is a RangeError", () => {
    expect(() => List.range(0, 5, 0)).toThrow(RangeError);
  });

  test("take and drop accept Infinity", () => {
    expect([List.take([1], Infinity), List.drop([1], Infinity)]).toEqual([[1], []]);
  });

  test("padding fills up to a length", () => {
    expect(List.padStart([1, 2, 3], 6, -1)).toEqual([-1, -1, -1, 1, 2, 3]);
    expect(List.padEnd([1], 2, undefined)).toStrictEqual([1, undefined]);
  });
});

describe("awkward values", () => {
  test("groupBy takes __proto__ and constructor as ordinary keys", () => {
    const groups = List.groupBy(["__proto__", "constructor", "__proto__"], (word) => word);
    expect(Object.entries(groups)).toEqual([
      ["__proto__", ["__proto__", "__proto__"]],
      ["constructor", ["constructor"]],
    ]);
    expect(Object.getPrototypeOf(groups)).toBe(Object.prototype);
  });

  test("so do the other functions with keys", () => {
    const words = ["__proto__", "constructor", "toString"];
    expect(List.uniqueBy([...words, ...words], String)).toEqual(words);
    expect(List.intersectBy(words, ["__proto__"], String)).toEqual(["__proto__"]);
    expect([...List.toMap(List.zip(words, words)).keys()]).toEqual(words);
    expect(List.all({ ["__proto__"]: [1] }).map(Object.entries)).toEqual([[["__proto__", 1]]]);
  });

  test('groupBy puts 1 and "1" in one group', () => {
    expect(List.groupBy([1, "1"], (key) => key)).toEqual({ 1: [1, "1"] });
  });

  test("the shared empty lists cannot be changed", () => {
    for (const nothing of [List.empty, List.Monoid().neutral])
      expect(() => nothing.push(1)).toThrow(TypeError);
  });

  test("NaN can be found", () => {
    const items = [Number.NaN, 1, Number.NaN];
    expect([List.indexOf(items, Number.NaN), List.lastIndexOf(items, Number.NaN)]).toEqual([0, 2]);
  });

  test("sort takes an Order, and asks it about undefined too", () => {
    expect(pipe([10, 9, 1], List.sort(Order.number))).toEqual([1, 9, 10]);
    expect(List.sort([1, undefined], (a, b) => (a ?? 0) - (b ?? 0))).toEqual([undefined, 1]);
  });

  test("sortBy puts NaN and invalid dates last", () => {
    expect(List.sortBy([2, Number.NaN, 1], (n) => n)).toEqual([1, 2, Number.NaN]);
    expect(List.sortBy(["?", "2021-01-01", "2020-01-01"], (day) => new Date(day))).toEqual([
      "2020-01-01",
      "2021-01-01",
      "?",
    ]);
  });

  test("joinWith spells out null", () => {
    expect(List.joinWith([1, null], "-")).toBe("1-null");
  });

  test.each([
    [() => List.bind([1], (n) => n), "List.bind: what f gives must be an array, but got 1"],
    [() => List.filterMap([1], (n) => n), "List.filterMap: what f gives must be"],
    [() => List.sort([1, 2], (a, b) => a > b), "List.sort: what order gives must be a number"],
    [() => List.sortBy([1], () => undefined), "List.sortBy: each key must be"],
    [() => List.sortBy([1, "a"], (key) => key), "List.sortBy: the keys must all be strings, or none"],
    [() => List.groupBy([1], () => ({})), "List.groupBy: each key must be"],
    [() => List.sum([1, "2"]), 'List.sum: each item must be a number, but got "2"'],
    [() => List.toMap([[1]]), "List.toMap: each item must be a [key, value] pair"],
  ])("a wrong item or answer is named: %#", (run, message) => {
    expect(run).toThrow(message);
  });
});

test("equals compares contents, order and length", () => {
  expect(List.equals([Option.some([1])], [Option.some([1])])).toBe(true);
  for (const other of [[2, 1], [1], [1, 2, undefined], []]) {
    expect([List.equals([1, 2], other), List.equals(other, [1, 2])]).toEqual([false, false]);
  }
  expect(List.equals([1], [-1], (...both) => both.length === 2 && both[0] === -both[1])).toBe(true);
});

test("show prints like source, or with the printer that it is given", () => {
  expect(List.show([])).toBe("[]");
  expect(List.show(["a", Option.some([1])])).toBe('["a", Some([1])]');
  expect(List.show([7, 8], (...args) => args.join())).toBe("[7, 8]");
  expect(
    pipe(
      [1],
      List.show((n) => `#${n}`),
    ),
  ).toBe("[#1]");
});
