import * as fc from "fast-check";
import { Either, Fun, Identity, List, Make, Option, Pair, pipe } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, Closure, logs } from "../../../../../test/support/laws.js";
import {
  agreements,
  byStages,
  functionOptions,
  intoLog,
  only,
  stepsInto,
  suiteOf,
  wholeBuilders,
} from "../../../../../test/support/steps.js";

const log = stepsInto(Closure);
const profunctor = Make.Profunctor.viaDimap(only(log, "dimap"));
const plain = { ...stepsInto(Identity.Monad), closed: (p) => (f) => (x) => p(f(x)) };
const pairOptions = { arbitrary: (first, second) => fc.tuple(first, second) };

// For each abstraction: its law options, and the arguments of each builder, all for one type.
const builders = [
  [
    "Bifunctor",
    pairOptions,
    {
      viaBimap: [only(Pair, "bimap")],
      viaMapFstAndMapSnd: [only(Pair, "mapFst", "mapSnd")],
      fromFunctorsProduct: [Identity.Functor, Identity.Functor],
    },
  ],
  [
    "Profunctor",
    intoLog,
    {
      viaDimap: [only(log, "dimap")],
      viaContramapFstAndMapSnd: [only(log, "contramapFst", "mapSnd")],
      fromFunctor: [Closure],
    },
  ],
  [
    "Strong",
    intoLog,
    {
      viaDimapAndFst: [only(log, "dimap", "fst")],
      viaDimapAndSnd: [only(log, "dimap", "snd")],
      overProfunctorViaFst: [profunctor, only(log, "fst")],
      overProfunctorViaSnd: [profunctor, only(log, "snd")],
      fromFunctor: [Closure],
      fromMonad: [Closure],
    },
  ],
  [
    "Choice",
    intoLog,
    {
      viaDimapAndLeft: [only(log, "dimap", "left")],
      viaDimapAndRight: [only(log, "dimap", "right")],
      overProfunctorViaLeft: [profunctor, only(log, "left")],
      overProfunctorViaRight: [profunctor, only(log, "right")],
      fromApplicative: [Closure],
    },
  ],
  [
    "Closed",
    functionOptions,
    {
      viaDimapAndClosed: [only(plain, "dimap", "closed")],
      overProfunctorViaClosed: [Fun.Profunctor, only(plain, "closed")],
    },
  ],
];

const lists = (value) => fc.array(value, { maxLength: 3 });
const options = (value) => fc.oneof(value.map(Option.some), fc.constant(Option.none));
const eithers = (first, second) => fc.oneof(first.map(Either.left), second.map(Either.right));

// The builders of a Bifunctor that make a type of their own: their arguments, and a generator.
const combined = {
  fromFunctor: [[List.Functor], (_, a) => lists(a)],
  fromFunctorsProduct: [[List.Functor, Option.Functor], (e, a) => fc.tuple(lists(e), options(a))],
  fromFunctorsSum: [[List.Functor, Option.Functor], (e, a) => eithers(lists(e), options(a))],
  product: [[Pair.Bifunctor, Either.Bifunctor], (e, a) => fc.tuple(fc.tuple(e, a), eithers(e, a))],
  sum: [[Pair.Bifunctor, Either.Bifunctor], (e, a) => eithers(fc.tuple(e, a), eithers(e, a))],
};

test.each(Object.entries(combined))("Bifunctor.%s is lawful", async (builder, [args, arbitrary]) => {
  expect(
    await broken(Laws.bifunctor(Make.Bifunctor[builder](...args), { arbitrary }), { numRuns: 20 }),
  ).toEqual([]);
});

describe.each(builders)("%s", (name, given, table) => {
  const make = Make[name];
  const lawsOf = (M, options = given) => Laws[suiteOf(name)](M, options);
  const built = Object.entries(table).map(([builder, args]) => [builder, make[builder](...args)]);

  test("the tables have every builder", () => {
    const others = name === "Bifunctor" ? combined : { composition: [] };
    expect(wholeBuilders(make)).toEqual(Object.keys({ ...table, ...others }).sort());
  });

  test.each(built)("%s is lawful", async (_, M) => {
    expect(await broken(lawsOf(M), { numRuns: 15 })).toEqual([]);
  });

  test.each([...built.slice(1), ...byStages(make, table)])(`%s agrees with ${built[0][0]}`, async (_, M) => {
    expect(await broken(agreements(lawsOf(M), lawsOf(built[0][1])), { numRuns: 5 })).toEqual([]);
  });

  if (name !== "Bifunctor") {
    test("composition is lawful", async () => {
      const Two = make.composition(Fun[name], built[0][1]);
      const laws = lawsOf(Two, {
        arbitrary: (output, functionTo) =>
          fc
            .tuple(functionTo(fc.nat(3)), given.arbitrary(output, functionTo))
            .map(([p, q]) => Two.link(p, q)),
        observe: (linked, inputs) => linked((p, q) => given.observe((input) => q(p(input)), inputs)),
      });
      expect(await broken(laws, { numRuns: 15 })).toEqual([]);
    });
  }
});

const p = (a) => logs("p", `p(${a})`);
const f = (...args) => `f(${args})`;
const g = (...args) => `g(${args})`;
const Steps = {
  ...Make.Strong.viaDimapAndFst(only(log, "dimap", "fst")),
  ...Make.Choice.viaDimapAndLeft(only(log, "dimap", "left")),
};

test.each([
  ["dimap", [p, f, g], 1, "g(p(f(1)))", "p"],
  ["contramapFst", [p, f], 1, "p(f(1))", "p"],
  ["mapSnd", [p, f], 1, "f(p(1))", "p"],
  ["fst", [p], [1, 2], ["p(1)", 2], "p"],
  ["snd", [p], [1, 2], [1, "p(2)"], "p"],
  ["strong", [p, f], 1, "f(1,p(1))", "p"],
  ["uncurry", [(a) => logs("p", (b) => f(a, b))], [1, 2], "f(1,2)", "p"],
  ["left", [p], Either.right(1), Either.right(1), ""],
  ["right", [p], Either.right(1), Either.right("p(1)"), "p"],
  ["right", [p], Either.left(1), Either.left(1), ""],
])("the value and the effects of %s", (member, [first, ...rest], input, output, effects) => {
  expect(Steps[member](first, ...rest)(input)("")).toEqual([output, effects]);
  if (rest.length > 0) expect(pipe(first, Steps[member](...rest))(input)("")).toEqual([output, effects]);
});

test.each([
  ["bimap", [f, g], ["f(1)", "g(2)"]],
  ["mapFst", [f], ["f(1)", 2]],
  ["mapSnd", [f], [1, "f(2)"]],
  ["replaceFst", [undefined], [undefined, 2]],
  ["replaceSnd", [null], [1, null]],
])("the value of %s", (member, args, expected) => {
  const M = Make.Bifunctor.viaBimap(only(Pair, "bimap"));
  expect([M[member]([1, 2], ...args), pipe([1, 2], M[member](...args))]).toEqual([expected, expected]);
});

test("a derived bimap changes the first side first", () => {
  const calls = [];
  Make.Bifunctor.viaMapFstAndMapSnd(only(Pair, "mapFst", "mapSnd")).bimap(
    [1, 2],
    (a) => calls.push(a),
    (b) => calls.push(b),
  );
  expect(calls).toEqual([1, 2]);
});

test("a composition adapts its outer ends, and keeps its steps apart", () => {
  const Two = Make.Profunctor.composition(Fun.Profunctor, Fun.Profunctor);
  const linked = Two.dimap(
    pipe(f, Two.link(g)),
    (a) => `<${a}`,
    (a) => `${a}>`,
  );
  expect(linked((first, second) => [first(1), second(2)])).toEqual(["f(<1)", "g(2)>"]);
});

test.each([
  [() => Make.Strong.viaDimapAndFst(only(log, "dimap", "snd")), /lacks "fst".*Make.Strong.viaDimapAndSnd/],
  [
    () => Make.Choice.fromApplicative(Make.Functor.viaMap(List)),
    /Make.Choice.fromApplicative needs a built Applicative/,
  ],
  [
    () => Make.Closed.composition(Fun.Closed, Fun.Strong),
    /Make.Closed.composition needs a built Closed: .* lacks "closed"/,
  ],
  [
    () => Make.Strong.composition(Fun.Strong, Fun.Strong).fst([f, g]),
    /Strong.fst\(p\): p must be a function/,
  ],
  [() => profunctor.dimap(p, f, null), /post must be a function, but got null/],
  [() => Steps.snd(p)([1]), /Strong.snd: the input must be a pair/],
  [() => Steps.right(p)(Option.none), /Choice.right: expected a Left or a Right/],
  [
    () => Make.Bifunctor.sum(Pair.Bifunctor, Pair.Bifunctor).mapFst([1, 2], f),
    /Bifunctor.sum: expected a Left or a Right/,
  ],
  [
    () => Make.Bifunctor.product(Pair.Bifunctor, Pair.Bifunctor).mapFst("ab", f),
    /Bifunctor.product: .* must be a pair/,
  ],
])("bad input is refused: %#", (run, message) => {
  expect(run).toThrow(message);
});
