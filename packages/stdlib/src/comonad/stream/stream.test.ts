import * as fc from "fast-check";
import { Either, List, pipe, Seq, Stream } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";

const cycle = (items, i = 0) => Stream.stream(items[i % items.length], () => cycle(items, i + 1));
const options = {
  // A stream that ends in `repeat` takes shortcuts, so both kinds are tried.
  arbitrary: (value) =>
    fc
      .tuple(fc.array(value, { minLength: 1, maxLength: 3 }), fc.boolean())
      .map(([items, cycles]) =>
        cycles ? cycle(items) : items.reduce((rest, a) => Stream.cons(a, rest), Stream.repeat(items[0])),
      ),
  observe: (items) => Stream.take(items, 4),
};
const counting = () => Stream.iterate(0, (n) => n + 1);

test.each([
  ["Monad", () => Laws.monad(Stream.Monad, options)],
  ["Comonad", () => Laws.comonad(Stream.Comonad, options)],
  ["Invariant", () => Laws.invariant(Stream.Invariant, options)],
])("Stream.%s is lawful", async (_, laws) => {
  expect(await broken(laws(), { numRuns: 20 })).toEqual([]);
});

test("a million items can be dropped", () => {
  expect(Stream.head(Stream.drop(counting(), 1_000_000))).toBe(1_000_000);
});

test("the other readers are loops too", () => {
  const items = Stream.map(counting(), (n) => n);
  const early = (n) => n < 100_000;
  expect(Stream.take(items, 100_000).length).toBe(100_000);
  expect(Stream.takeWhile(items, early).length).toBe(100_000);
  expect(Stream.head(Stream.dropWhile(items, early))).toBe(100_000);
  expect(Stream.at(Stream.repeat("a"), Number.MAX_SAFE_INTEGER)).toBe("a");
});

test("each item is worked out once, when it is first needed, from the item alone", () => {
  const calls = [];
  const items = Stream.map(counting(), (...args) => calls.push(args));
  expect(calls).toEqual([[0]]);
  Stream.take(items, 3);
  Stream.at(items, 2);
  expect(calls).toEqual([[0], [1], [2]]);
});

test("a tail that throws is tried again", () => {
  let tries = 0;
  const items = Stream.stream(0, () => {
    if (++tries === 1) throw new Error("not yet");
    return Stream.repeat(1);
  });
  expect(() => Stream.tail(items)).toThrow("not yet");
  expect([Stream.at(items, 1), Stream.at(items, 1), tries]).toEqual([1, 1, 2]);
});

test("a stream may be defined by itself", () => {
  let additions = 0;
  const add = (a, b) => {
    additions++;
    return a + b;
  };
  const fibonacci = Stream.stream(0, () =>
    Stream.stream(1, () => Stream.lift2(fibonacci, Stream.tail(fibonacci), add)),
  );
  expect([Stream.at(fibonacci, 50), additions]).toEqual([12_586_269_025, 49]);
});

test("the readers agree with List", () => {
  const list = List.range(0, 30);
  fc.assert(
    fc.property(fc.nat(20), (n) => {
      const early = (a) => a < n;
      expect(pipe(counting(), Stream.take(n))).toEqual(List.take(list, n));
      expect(pipe(counting(), Stream.takeWhile(early))).toEqual(List.takeWhile(list, early));
      expect(pipe(counting(), Stream.drop(n), Stream.take(30 - n))).toEqual(List.drop(list, n));
      expect(pipe(counting(), Stream.dropWhile(early), Stream.take(30 - n))).toEqual(
        List.dropWhile(list, early),
      );
      expect([...Seq.take(Stream.toSeq(counting()), n)]).toEqual(List.take(list, n));
    }),
  );
});

test("apply goes in step, join takes the diagonal, and duplicate gives the tails", () => {
  const adders = Stream.map(counting(), (a) => (b) => `${a}+${b}`);
  expect(Stream.take(Stream.apply(adders, counting()), 3)).toEqual(["0+0", "1+1", "2+2"]);
  expect(Stream.take(Stream.join(Stream.duplicate(counting())), 3)).toEqual([0, 2, 4]);
});

test("long loops and blocks are safe at every position", () => {
  const steps = Stream.iterate(1, (n) => n + 1);
  const turn = (total) =>
    Stream.map(steps, (n) => (total < 60_000 ? Either.left(total + n) : Either.right(total + n)));
  expect(Stream.take(Stream.Monad.tailRec(0, turn), 2)).toEqual([60_001, 60_002]);
  const block = Stream.gen(function* ($) {
    let total = 0;
    for (let i = 0; i < 20_000; i++) total += yield* $(steps);
    return total;
  });
  expect(Stream.take(block, 2)).toEqual([20_000, 40_000]);
  expect(Stream.at(Stream.all(new Array(20_000).fill(steps)), 1).at(-1)).toBe(2);
});

test.each(["at", "take", "drop"])("a size that makes no sense to %s is a RangeError", (name) => {
  for (const size of [-1, 0.5, Number.NaN, Infinity]) {
    expect(() => Stream[name](counting(), size)).toThrow(RangeError);
    expect(() => Stream[name](size)).toThrow(`Stream.${name}`);
  }
});

test.each([
  [() => Stream.head([1]), "Stream.head: items must be a Stream, but got an array"],
  [() => Stream.tail(Stream.stream(1, () => 2)), "Stream.stream: what makeTail gives must be a Stream"],
  [() => Stream.bind(counting(), (n) => [n]), "Stream.bind: what f gives must be a Stream"],
  [() => Stream.Monad.tailRec(0, Either.right), "Stream.Monad.tailRec: what f gives must be a Stream"],
  [() => Stream.Monad.tailRec(0, Stream.repeat), "the value of each turn must be a Left"],
])("bad input is named: %#", (run, message) => {
  expect(run).toThrow(message);
});
