import * as fc from "fast-check";
import { Env, Identity, List, Make, Monoids, NonEmptyList, Option, pipe, Store, Traced } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, listOptions } from "../../../../test/support/laws.js";

const bare = { arbitrary: (value) => value, observe: (a) => a, map: Identity.map };
const several = {
  arbitrary: (value) => fc.array(value, { minLength: 1, maxLength: 2 }),
  observe: (items) => items,
  map: NonEmptyList.map,
};

/** Generates functions that pick one of a few values, by the number that `indexOf` gives. */
const tableOf = (value, indexOf) =>
  fc.array(value, { minLength: 2, maxLength: 3 }).map((table) => (key) => table[indexOf(key) % table.length]);

// Each takes the options of the inner comonad, and gives those of the layer over it.
const envOver = (inner) => ({
  arbitrary: (value) => fc.tuple(fc.string(), inner.arbitrary(value)),
  observe: ([environment, w]) => [environment, inner.observe(w)],
});
const storeOver = (inner) => ({
  arbitrary: (value) => fc.tuple(inner.arbitrary(tableOf(value, Number)), fc.nat(2)),
  observe: ([w, position]) => [
    inner.observe(inner.map(w, (lookup) => [0, 1, 2].map((n) => lookup(n)))),
    position,
  ],
  map: ([w, position], f) => [inner.map(w, (lookup) => (n) => f(lookup(n))), position],
});
const tracedOver = (inner) => ({
  // The tapes are binary digits, so that "01" and "10" pick different values.
  arbitrary: (value) => inner.arbitrary(tableOf(value, (tape) => Number.parseInt(`1${tape}`, 2))),
  observe: (w) => inner.observe(inner.map(w, (follow) => ["", "0", "1"].map((tape) => follow(tape)))),
});
const only = ({ arbitrary, observe }) => ({ arbitrary, observe });

describe.each([
  ["Env", Env.over(), envOver(bare)],
  ["Store", Store.over(), storeOver(bare)],
  ["Traced", Traced.over(Monoids.string), tracedOver(bare)],
  ["EnvT over NonEmptyList", Make.EnvT.overComonad(NonEmptyList.Comonad), envOver(several)],
  ["StoreT over NonEmptyList", Make.StoreT.overComonad(NonEmptyList.Comonad), storeOver(several)],
  [
    "TracedT over NonEmptyList",
    Make.TracedT.overComonad(NonEmptyList.Comonad, Monoids.string),
    tracedOver(several),
  ],
  ["EnvT over Store", Make.EnvT.overComonad(Store.over()), envOver(storeOver(bare))],
])("%s", (_, M, options) => {
  test("is a lawful Comonad", async () => {
    expect(await broken(Laws.comonad(M.Comonad, only(options)), { numRuns: 10 })).toEqual([]);
  });

  test("is a lawful Invariant", async () => {
    expect(await broken(Laws.invariant(M.Invariant, only(options)), { numRuns: 10 })).toEqual([]);
  });

  test("has the Comonad's members flat", () => {
    expect(M).toMatchObject({ extend: M.Comonad.extend, "=>>": M.Comonad["=>>"], map: M.Functor.map });
  });
});

test("EnvT over an Applicative is lawful, and combines environments from left to right", async () => {
  const Noted = Make.EnvT.overApplicative(List.Applicative, Monoids.string);
  const arbitrary = (value) => fc.tuple(fc.string(), listOptions.arbitrary(value));
  expect(await broken(Laws.applicative(Noted, { arbitrary }), { numRuns: 20 })).toEqual([]);
  expect(
    Noted.all([
      ["a", [1]],
      ["b", [2, 3]],
    ]),
  ).toEqual([
    "ab",
    [
      [1, 2],
      [1, 3],
    ],
  ]);
});

test("Env reads and changes its environment", () => {
  const { env, ask, asks, local, lower, run, extend } = Env.over();
  const w = Object.freeze(env("abc", undefined));
  expect([ask(w), lower(w), asks(w, (...args) => args)]).toStrictEqual(["abc", undefined, ["abc"]]);
  expect(
    pipe(
      w,
      local((text) => text.length),
      extend(asks((n) => n * 2)),
      run,
    ),
  ).toEqual([3, 6]);
});

test("Store reads and moves", () => {
  const { store, pos, peek, peeks, seek, seeks, extract, experiment, lower, run } = Store.over();
  const lookup = (...args) => `at ${args}`;
  const w = Object.freeze(store(lookup, 3));
  const next = (n) => n + 1;
  expect([pos(w), extract(w), lower(w), peek(w, 9), peeks(w, next)]).toEqual([
    3,
    "at 3",
    "at 3",
    "at 9",
    "at 4",
  ]);
  expect(pipe(w, seek(7), seeks(next), run)).toEqual([lookup, 8]);
  expect(experiment(List.Functor)(w, (n) => [n - 1, n + 1])).toEqual(["at 2", "at 4"]);
  expect(pipe(w, experiment(Option.Functor)(Option.some))).toEqual(Option.some("at 3"));
});

test("Traced reads along its tape, with the outer tape on the left", () => {
  const { traced, trace, traces, listen, listens, censor, extract, duplicate, lower, run } = Traced.over(
    Monoids.string,
  );
  const w = traced((tape) => `<${tape}>`);
  expect([extract(w), lower(w), trace(w, "a"), run(w)("a")]).toEqual(["<>", "<>", "<a>", "<a>"]);
  expect(traces(w, (focus) => `${focus}!`)).toBe("<<>!>");
  expect(listen(w)("a")).toEqual(["<a>", "a"]);
  expect(
    pipe(
      w,
      listens((tape) => tape.length),
      trace("ab"),
    ),
  ).toEqual(["<ab>", 2]);
  expect(
    pipe(
      w,
      censor((tape) => tape.toUpperCase()),
      trace("a"),
    ),
  ).toBe("<A>");
  expect(duplicate(w)("outer ")("inner")).toBe("<outer inner>");
});

test("lower drops one layer, at the position in focus or the neutral tape", () => {
  const W = NonEmptyList.Comonad;
  expect(Make.EnvT.overComonad(W).lower(["e", [1, 2]])).toEqual([1, 2]);
  expect(Make.StoreT.overComonad(W).lower([[(n) => n + 1, (n) => -n], 3])).toEqual([4, -3]);
  expect(Make.TracedT.overComonad(W, Monoids.product).lower([(n) => n + 1, (n) => -n])).toEqual([2, -1]);
});

test.each([
  [() => Make.EnvT.overComonad(List.Monad), /Make.EnvT.overComonad.*extract/],
  [() => Make.StoreT.overComonad(undefined), /Make.StoreT.overComonad/],
  [() => Make.TracedT.overComonad(Identity.Comonad), /Make.TracedT.overComonad: monoid must be a Monoid/],
  [
    () => Make.EnvT.overApplicative(List.Applicative, {}),
    /Make.EnvT.overApplicative: monoid must be a Monoid/,
  ],
  [() => Traced.over({ combine: Math.max }), /Traced.over: monoid must be a Monoid/],
  [() => Env.over().ask(1), /ask: w must be a pair \[environment, value\]/],
  [() => Store.over().store(0, String), /store: the lookup must be a function, but got 0/],
  [() => Store.over().experiment({}), /experiment.*map/],
  [() => Traced.over(Monoids.sum).traced(1), /traced: what w holds must be a function/],
])("bad input is named: %#", (run, message) => {
  expect(run).toThrow(message);
});
