import * as fc from "fast-check";
import { List, Make, Option } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import {
  broken,
  Closure,
  closureOptions,
  listOptions,
  outcomeOptions,
} from "../../../../test/support/laws.js";

const { pure, bind } = List;
const listMonad = (core) =>
  Laws.monad(Make.Monad.viaPureAndBind({ pure, bind, ...core }), {
    arbitrary: (a) => fc.array(a, { maxLength: 2 }),
  });
const subtraction = Laws.semigroup(Make.Semigroup.viaCombine({ combine: (a, b) => a - b }), {
  arbitrary: fc.nat(),
});

describe("the laws catch", () => {
  test.each([
    ["a pure that duplicates", () => listMonad({ pure: (a) => [a, a] }), "Monad: left identity"],
    [
      "a bind that reverses",
      () => listMonad({ bind: (xs, f) => [...bind(xs, f)].reverse() }),
      "Monad: right identity",
    ],
    ["subtraction", () => subtraction, "Semigroup: associativity"],
    [
      "a wrong neutral",
      () =>
        Laws.monoid(Make.Monoid.viaCombineAndNeutral({ combine: (a, b) => a + b, neutral: 1 }), {
          arbitrary: fc.nat(),
        }),
      "Monoid: left identity",
    ],
    [
      "a map that disagrees with bind",
      () => listMonad({ map: (xs, f) => List.map(xs, f).reverse() }),
      "Monad: map agrees with its definition",
    ],
    [
      "a map that turns null into None",
      () =>
        Laws.functor(
          Make.Functor.viaMap({
            map: (o, f) => Option.bind(o, (a) => (f(a) === null ? Option.none : Option.some(f(a)))),
          }),
          outcomeOptions(Option.some, () => Option.none),
        ),
      "Functor: identity",
    ],
  ])("%s", async (_, laws, name) => {
    expect(await broken(laws().filter((law) => law.name === name))).toEqual([name]);
  });

  const derived = Object.keys(Closure).filter(
    (name) => !/^(pure|bind|Core|Operation|Infix|Syntax)$/.test(name),
  );
  test.each(derived)("a wrong %s", async (member) => {
    const noisy = (m) => (state) => (typeof state === "string" ? m(`${state}!`) : noisy(m(state)));
    const wrong = (...args) => {
      const right = Closure[member](...args);
      return /compose|>=>|<=<|genFn/.test(member) ? (...later) => noisy(right(...later)) : noisy(right);
    };
    const name = `Monad: ${member} agrees with its definition`;
    const laws = Laws.monad(
      { ...Closure, [member]: member === "Do" ? noisy(Closure.Do) : wrong },
      closureOptions,
    );
    expect(await broken(laws.filter((law) => law.name === name))).toEqual([name]);
  });
});

test("a failure reads well", async () => {
  const [leftIdentity] = listMonad({ pure: (a) => [a, a] });
  await expect(Laws.assert([leftIdentity], { seed: 1 })).rejects.toThrowErrorMatchingInlineSnapshot(`
    [Error: 1 of 1 laws is broken.

    Monad: left identity
      law    bind(pure(a), f) = f(a)
      with   a = 0
             f = () => [0]
      left   [0, 0]
      right  [0]
      seed   1]
  `);
});

test("a report lists every law, and its seed repeats the failure", async () => {
  const report = await Laws.check(subtraction);
  expect(report.ok).toBe(false);
  expect(report.results.map(({ name }) => name)).toEqual(subtraction.map(({ name }) => name));
  const { counterexample } = report.results[0];
  expect(counterexample).toMatchObject({ inputs: { a: "0", b: "0", c: "1" }, left: "-1", right: "1" });
  expect(await Laws.check(subtraction, { seed: counterexample.seed })).toEqual(report);
});

test("numRuns says how many inputs are tried", async () => {
  let runs = 0;
  await Laws.assert([Laws.law("counted", "a = a", { a: fc.nat() }, ({ a }) => [a, a + 0 * runs++])], {
    numRuns: 7,
  });
  expect(runs).toBe(7);
});

test("a member that throws breaks the law, and the report says what it threw", async () => {
  const laws = listMonad({ bind: () => JSON.parse("{") });
  await expect(Laws.assert(laws.slice(0, 1))).rejects.toThrow(/threw {2}SyntaxError/);
});

test("observe may give a promise", async () => {
  const later = { ...closureOptions, observe: async (m) => m("") };
  await Laws.assert(Laws.monad(Closure, later), { numRuns: 5 });
  expect(await broken(Laws.functor(Make.Functor.viaMap({ map: (m) => (s) => m(`${s}!`) }), later))).toContain(
    "Functor: identity",
  );
});

describe("what cannot be compared is an error, not a pass:", () => {
  class Secret {
    #content;
    constructor(content) {
      this.#content = content;
    }
    reveal() {
      return this.#content;
    }
  }
  test.each([
    ["functions", (a) => () => a],
    ["functions", (a) => ({ nested: [() => a] })],
    ["a Secret whose contents are hidden", (a) => new Secret(a)],
  ])("%s", async (what, wrap) => {
    const laws = Laws.functor(Make.Functor.viaMap({ map: (m) => m }), { arbitrary: (a) => a.map(wrap) });
    await expect(Laws.check(laws)).rejects.toThrow(`cannot compare ${what}. Pass an \`observe\` option`);
  });
});

test.each([
  [Number.NaN, Number.NaN, true],
  [new Set([1, 2]), new Set([2, 1]), true],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, true],
  [null, undefined, false],
  [[1], { 0: 1 }, false],
  [{ a: undefined }, {}, false],
  [new Set([[1], [1]]), new Set([[1], [2]]), false],
  [new Map([[1, 2]]), new Map([[1, 3]]), false],
  [new Date(1), new Date(2), false],
  [new Error("a"), new Error("b"), false],
])("%o and %o are the same: %s", async (left, right, ok) => {
  expect((await Laws.check([Laws.law("sides", "l = r", {}, () => [left, right])], { numRuns: 1 })).ok).toBe(
    ok,
  );
});

test("a wrong set-up is named", async () => {
  expect(() => Laws.monad({ pure, bind }, listOptions)).toThrow(
    "Laws.monad: needs a module built by Make.Monad",
  );
  expect(() => Laws.monad(List.Monad)).toThrow("Laws.monad: options must be an object");
  expect(() => Laws.monad(List.Monad, { arbitrary: fc.array(fc.nat()) })).toThrow(
    "arbitrary must be a function",
  );
  expect(() => Laws.semigroup(List.Monoid(), listOptions)).toThrow(
    "arbitrary must be a fast-check arbitrary",
  );
  await expect(Laws.assert(subtraction[0])).rejects.toThrow("Laws.assert: laws must be an array");
  await expect(Laws.check(subtraction, { numRuns: 0 })).rejects.toThrow(RangeError);
});
