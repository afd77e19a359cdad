import * as fc from "fast-check";
import { List, Option, pipe, Seq } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, Closure, logs } from "../../../../../test/support/laws.js";

const options = {
  arbitrary: (value) => fc.array(value, { maxLength: 3 }).map((items) => Seq.fromIterable(items)),
  observe: (items) => [...items],
};
const choices = { ...options, choice: "leftDistribution", absorption: "both" };

test.each([
  ["MonadPlus", () => Laws.monadPlus(Seq.MonadPlus, choices)],
  ["Alternative", () => Laws.alternative(Seq.Alternative, choices)],
  ["Selective", () => Laws.selective(Seq.Selective, { ...options, rigid: true })],
  ["Traversable", () => Laws.traversable(Seq.Traversable, options)],
  ["Invariant", () => Laws.invariant(Seq.Invariant, options)],
  ["Monoid", () => Laws.monoid(Seq.Monoid(), { ...options, arbitrary: options.arbitrary(fc.nat()) })],
])("Seq.%s is lawful", async (_, laws) => {
  expect(await broken(laws(), { numRuns: 20 })).toEqual([]);
});

test("any chain of steps agrees with List, on every reading", () => {
  const step = fc.oneof(
    fc.nat(6).map((n) => (M) => M.take(n)),
    fc.nat(3).map((n) => (M) => M.drop(n)),
    fc.nat(9).map((limit) => (M) => M.takeWhile((n) => n < limit)),
    fc.nat(9).map((limit) => (M) => M.dropWhile((n) => n < limit)),
    fc.array(fc.nat(9), { maxLength: 3 }).map((more) => (M) => M.concat(more)),
    fc.constantFrom(
      (M) => M.map((...args) => args[0] + args.length),
      (M) => M.filter((...args) => (args[0] + args.length) % 3 > 0),
      (M) => M.filterMap((n) => (n % 4 ? Option.some(n - 1) : Option.none)),
      (M) => M.bind((n) => M.take(M.range(n, n + 5), Math.abs(n) % 3)),
      (M) => (items) => M.join(M.zip(items, M.range(0, 4))),
      (M) => M.append(7),
      (M) => M.reverse,
    ),
  );
  fc.assert(
    fc.property(fc.array(fc.nat(9)), fc.array(step, { maxLength: 7 }), (source, steps) => {
      const run = (M) => steps.reduce((items, next) => next(M)(items), Object.freeze(source));
      const lazy = run(Seq);
      expect([[...lazy], [...lazy]]).toEqual([run(List), run(List)]);
    }),
    { numRuns: 400 },
  );
});

/** An endless source of 0, 1, 2, …, which counts what is done to it. */
function watched() {
  const seen = { opened: 0, pulled: 0, closed: 0 };
  const source = {
    [Symbol.iterator]() {
      seen.opened++;
      let n = 0;
      return {
        next() {
          seen.pulled++;
          return { done: false, value: n++ };
        },
        return() {
          seen.closed++;
          return { done: true };
        },
      };
    },
  };
  return { source, seen };
}

describe("reading", () => {
  test("nothing is opened before it is read, and take(0) opens nothing", () => {
    const { source, seen } = watched();
    const items = pipe(source, Seq.map(String), Seq.drop(1), Seq.zip(source), Seq.reverse);
    expect([...Seq.take(items, 0)]).toEqual([]);
    expect(seen.opened).toBe(0);
  });

  test("two readings at once do not disturb each other", () => {
    const items = pipe(Seq.range(0, Infinity), Seq.drop(1), Seq.take(2));
    expect([...Seq.zip(items, items)]).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  test("a source that can be read once says so, and defer mends that", () => {
    function* letters() {
      yield "a";
    }
    const once = Seq.map(letters(), String);
    expect([...once]).toEqual(["a"]);
    expect(() => [...once]).toThrow("can be read only once");
    const again = Seq.map(Seq.defer(letters), String);
    expect([...again, ...again]).toEqual(["a", "a"]);
  });

  const fail = (n) => {
    if (n === 2) throw new Error("bug");
    return n;
  };

  test.each([
    ["take", 3, (s) => [...Seq.take(s, 3)]],
    ["take inside take", 2, (s) => [...Seq.take(Seq.take(s, 2), 2)]],
    ["takeWhile", 3, (s) => [...Seq.takeWhile(s, (n) => n < 2)]],
    ["head", 1, (s) => Seq.head(s)],
    ["find", 3, (s) => Seq.find(s, (n) => n === 2)],
    ["exists", 3, (s) => Seq.exists(s, (n) => n === 2)],
    ["forAll", 3, (s) => Seq.forAll(s, (n) => n < 2)],
    ["zip, as the first", 2, (s) => [...Seq.zip(s, "a")]],
    ["zip, as the second", 1, (s) => [...Seq.zip("a", s)]],
    ["equals, as the first", 2, (s) => Seq.equals(s, [0, 9])],
    ["equals, as the second", 2, (s) => Seq.equals([0, 9], s)],
    ["show", 101, (s) => Seq.show(s)],
    ["a reader that returns", 1, (s) => (([first]) => first)(Seq.map(s, String))],
    ["a callback that throws", 3, (s) => expect(() => [...Seq.map(s, fail)]).toThrow("bug")],
    ["a fold that throws", 3, (s) => expect(() => Seq.foldLeft(s, 0, (_, n) => fail(n))).toThrow("bug")],
  ])("the source is closed once, and not read ahead: %s", (_, pulled, read) => {
    const { source, seen } = watched();
    read(source);
    expect(seen).toEqual({ opened: 1, pulled, closed: 1 });
  });

  test("what follows a take starts after its source is closed", () => {
    const { source, seen } = watched();
    expect([
      ...Seq.concat(
        Seq.take(source, 1),
        Seq.defer(() => [`closed ${seen.closed}`]),
      ),
    ]).toEqual([0, "closed 1"]);
  });

  test("nested sources are closed from the inside out, even if one throws", () => {
    const closed = [];
    const closing = (name, after) =>
      Seq.defer(function* () {
        try {
          yield* [2, 2];
        } finally {
          closed.push(name);
          after?.();
        }
      });
    const stuck = () => {
      throw new Error("stuck");
    };
    const nested = Seq.bind(closing("outer"), () => closing("inner", stuck));
    expect(() => Seq.head(nested)).toThrow("stuck");
    expect(() => Seq.head(Seq.map(nested, fail))).toThrow("bug");
    expect(closed).toEqual(["inner", "outer", "inner", "outer"]);
  });

  test.each(["traverse", "traverseM"])("%s runs its steps from first to last", (name) => {
    const [values, log] = Seq[name](Closure)("abc", (s) => logs(s, s + s))("");
    expect([[...values], log]).toEqual([["aa", "bb", "cc"], "abc"]);
  });
});

describe("depth", () => {
  const n = 200_000;
  const pile = (start, step) => List.range(0, n).reduce(step, start);

  test("binds nested to the left", () => {
    expect([...pile(Seq.pure(0), (items) => Seq.bind(items, (a) => [a + 1]))]).toEqual([n]);
  });

  test("binds nested to the right", () => {
    const count = (a) => (a === n ? Seq.pure(a) : Seq.bind([a + 1], count));
    expect([...count(0)]).toEqual([n]);
  });

  test("chains of append and cons", () => {
    expect(Seq.length(pile(Seq.empty, (items, a) => Seq.append(items, a)))).toBe(n);
    expect(Seq.length(pile(Seq.empty, (items, a) => Seq.cons(a, items)))).toBe(n);
  });

  test("a sequence defined by recursion", () => {
    const from = (a) =>
      Seq.cons(
        a,
        Seq.defer(() => from(a + 1)),
      );
    expect(Seq.head(Seq.drop(from(0), n))).toEqual(Option.some(n));
  });
});

test("sizes that make no sense are RangeErrors", () => {
  for (const size of [-1, 0.5, Number.NaN]) {
    expect(() => Seq.take([], size)).toThrow(RangeError);
    expect(() => Seq.drop(size)).toThrow(RangeError);
  }
  expect(() => Seq.range(0, 1, 0)).toThrow(RangeError);
});

test.each([
  [() => Seq.map(1, String), "Seq.map(items, f): items must be an iterable"],
  [() => Seq.toList(null), "Seq.toList: items must be an iterable"],
  [() => [...Seq.bind([1], (n) => n)], "Seq.bind: what f gives must be an iterable"],
  [() => [...Seq.defer(() => 1)], "Seq.defer: what make gives must be an iterable"],
  [() => [...Seq.unfold(1, (n) => [n, n])], "Seq.unfold: what f gives must be"],
  [() => [...Seq.unfold(1, Option.some)], "Seq.unfold: what the Some holds must be a pair [item, seed]"],
])("bad input is named: %#", (run, message) => {
  expect(run).toThrow(message);
});

test("undefined is an item like any other", () => {
  expect(Seq.head(Seq.map([1], () => undefined))).toStrictEqual(Option.some(undefined));
  expect(Seq.equals([undefined], [])).toBe(false);
});

test("show marks an empty sequence, and where it stopped", () => {
  expect(Seq.show(Seq.empty)).toBe("Seq()");
  expect(Seq.show(Seq.range(0, 100))).toMatch(/ 98, 99\)$/);
  expect(Seq.show(Seq.range(0, 101))).toMatch(/ 98, 99, …\)$/);
});

test.each([
  ["zip", (first, second) => [...Seq.zip(first, second)]],
  ["equals", Seq.equals],
])("in %s, a source that fails to close does not hide the other's error", (_, read) => {
  const failing = Seq.defer(function* () {
    yield 1;
    throw new Error("real");
  });
  const log = [];
  const stuck = {
    [Symbol.iterator]: () => ({
      next: () => ({ value: 1 }),
      return() {
        log.push("closed");
        throw new Error("stuck");
      },
    }),
  };
  expect(() => read(failing, stuck)).toThrow("real");
  expect(log).toEqual(["closed"]);
});
