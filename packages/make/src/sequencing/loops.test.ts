import { List, Make, Monoids, Option, pipe, Result, Seq } from "preface";
import { describe, expect, test, vi } from "vitest";
import { Closure, logs } from "../../../../test/support/laws.js";
import { item, Parser, parserCore, Strict, Successes } from "../../../../test/support/own-monads.js";
import { million } from "../../../../test/support/programs.js";

const indices = Array.from({ length: million }, (_, index) => index);
const inOrder = (values) => values.length === million && values.every((value, index) => value === index);
const stack = (name, ...rest) => Make[name].overMonad(Closure, ...rest);
const [StateT, ReaderT, OptionT, ResultT] = ["StateT", "ReaderT", "OptionT", "ResultT"].map((name) =>
  stack(name),
);
const WriterT = stack("WriterT", Monoids.sum);

describe.each([
  ["a closure-based monad", Closure, (m) => m("")[0]],
  ["a strict monad", Strict, (m) => m.a],
  ["a many-valued monad", Successes, (m) => m("")[0][0]],
  ["StateT", StateT, (m) => StateT.evaluate(m, 0)("")[0]],
  ["ReaderT", ReaderT, (m) => ReaderT.run(m, 0)("")[0]],
  ["WriterT", WriterT, (m) => WriterT.run(m)("")[0][0]],
  ["OptionT", OptionT, (m) => OptionT.run(m)("")[0].value],
  ["ResultT", ResultT, (m) => ResultT.run(m)("")[0].value],
])("a million steps in %s", (_, M, run) => {
  test("by forEach", () => expect(inOrder(run(M.forEach(indices, M.pure)))).toBe(true));
  test("by foldM", () => expect(run(M.foldM(indices, 0, (count) => M.pure(count + 1)))).toBe(million));
  test("by replicate", () => expect(run(M.replicate(M.pure(1), million))).toHaveLength(million));
});

test.each([0, 1, 7, 8, 9, 16, 17, 100])("the loops keep their order at %i items", (size) => {
  const items = indices.slice(0, size);
  const log = items.join("");
  expect(Closure.forEach(items, (n) => logs(n, -n))("")).toEqual([items.map((n) => -n), log]);
  expect(Closure.foldM(items, ">", (text, n) => logs(n, text + n))("")).toEqual([`>${log}`, log]);
  expect(Parser.many(item(() => true))(items, 0)).toEqual([items, size]);
  expect(Closure.all(items.map((n) => logs(n, n)))("")).toEqual([items, log]);
});

test("a step that continues many times gives every combination, early and late in a long loop", () => {
  const draw = (n) => (n === 3 || n === 40 ? [n, -n] : [n]);
  const items = indices.slice(0, 50);
  const expected = [
    [3, 40],
    [3, -40],
    [-3, 40],
    [-3, -40],
  ];
  const block = List.gen(function* ($) {
    const values = [];
    for (const n of items) values.push(yield* $(draw(n)));
    return values;
  });
  for (const ways of [List.Monad.forEach(items, draw), List.Monad.all(items.map(draw)), block]) {
    expect(ways.map((values) => [values[3], values[40], values.length])).toEqual(
      expected.map((pair) => [...pair, 50]),
    );
  }
});

test("forEach reads any iterable once, and does not call f after a failure", () => {
  const twice = Closure.forEach("ab"[Symbol.iterator](), (letter) => logs(letter, letter));
  expect([twice("1"), twice("2")]).toEqual([
    [["a", "b"], "1ab"],
    [["a", "b"], "2ab"],
  ]);
  const f = vi.fn((n) => (n === 2 ? Result.error(n) : Result.ok(n)));
  expect(pipe(new Set([1, 2, 3]), Result.Monad.forEach(f))).toEqual(Result.error(2));
  expect(f.mock.calls).toEqual([[1], [2]]);
});

test("defer makes its step on each run, and not before", () => {
  const make = vi.fn(() => logs("a", 1));
  const step = Closure.defer(make);
  expect(make).not.toHaveBeenCalled();
  expect([step(""), step("")]).toEqual([
    [1, "a"],
    [1, "a"],
  ]);
  expect(make.mock.calls).toEqual([[], []]);
});

test("bad input is named", () => {
  expect(() => Closure.forEach(3, Closure.pure)).toThrow(
    "Monad.forEach(iterable, f): iterable must be an iterable",
  );
  expect(() => Closure.replicate(Closure.pure(1), 1.5)).toThrow(RangeError);
  expect(Strict.replicate(Strict.pure(1), -1)).toEqual({ a: [] });
});

const digit = item(Number.isInteger);
const sign = item((token) => token === "-");
const Choosing = Make.StateT.overMonadPlus()(Option.MonadPlus);

describe("repetition", () => {
  const separated = indices.flatMap((n) => [n, "-"]).slice(0, -1);
  const minus = Parser.replace(sign, (a, b) => a - b);

  test("takes a million items", () => {
    expect(inOrder(Parser.many(digit)(indices, 0)[0])).toBe(true);
    expect(inOrder(Parser.many1(digit)(indices, 0)[0])).toBe(true);
    expect(inOrder(Parser.sepBy(digit, sign)(separated, 0)[0])).toBe(true);
    expect(Parser.chainLeft(digit, minus)(separated, 0)[0]).toBe((-million * (million - 1)) / 2);
  });

  test("takes a million items in a monad that tries everything, lazily", () => {
    const Lazy = Make.MonadPlus.viaBind({
      pure: (a) => (at) => [[a, at]],
      bind: (p, f) => (at) => Seq.bind(p(at), ([a, next]) => f(a)(next)),
      combine: (p, q) => (at) =>
        Seq.concat(
          p(at),
          Seq.defer(() => q(at)),
        ),
      neutral: () => [],
    });
    const [[longest]] = Lazy.many((at) => (at < million ? [[at, at + 1]] : []))(0);
    expect(inOrder(longest)).toBe(true);
  });

  test("takes a long input in a transformer", () => {
    const next = Choosing.filter(
      Choosing.state((at) => [at, at + 1]),
      (at) => at < million,
    );
    expect(inOrder(Choosing.evaluate(Choosing.many(next), 0).value)).toBe(true);
  });

  test("stops before what does not fit", () => {
    expect(Parser.optional(digit)(["-"], 0)).toEqual([Option.none, 0]);
    expect(Parser.many1(digit)(["-"], 0)).toBeUndefined();
    expect(Parser.sepBy(digit, sign)([], 0)).toEqual([[], 0]);
    expect(Parser.sepBy1(digit, sign)([1, "-", 2, "-"], 0)).toEqual([[1, 2], 3]);
    expect(pipe(digit, Parser.chainLeft(minus))([8, "-", 2, "-", 1], 0)).toEqual([5, 5]);
  });

  test("gives every parse, longest first", () => {
    const letter = (text) => (text ? [[text[0], text.slice(1)]] : []);
    expect(Successes.many(letter)("ab")).toEqual([
      [["a", "b"], ""],
      [["a"], "b"],
      [[], "ab"],
    ]);
    const lengths = Successes.sepBy(letter, letter)("a".repeat(39)).map(([values]) => values.length);
    expect(lengths).toEqual(indices.slice(0, 21).reverse());
  });

  test("a step that never fails is a RangeError that says so", () => {
    expect(() => Option.MonadPlus.many(Option.some(1))).toThrow(
      expect.objectContaining({ name: "RangeError", message: expect.stringMatching(/^many: .*never fails/) }),
    );
  });

  test("an override of many reaches the others", () => {
    const many = vi.fn(Parser.many);
    const P = Make.MonadPlus.viaBind({ ...parserCore, many });
    for (const p of [P.many1(digit), P.sepBy(digit, sign), P.chainLeft(digit, minus)]) p([1], 0);
    expect(many).toHaveBeenCalledTimes(3);
  });
});

test("a loop goes through a tailRec override, so a product takes linear time", () => {
  const Both = Make.Monad.product(List.Monad, Option.Monad);
  const f = vi.fn(Both.pure);
  const items = indices.slice(0, 100);
  expect(Both.forEach(items, f)).toEqual([[items], Option.some(items)]);
  expect(f.mock.calls.length).toBeLessThanOrEqual(400);
});
