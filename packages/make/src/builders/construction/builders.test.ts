import * as fc from "fast-check";
import { List, Make, NonEmptyList, Option, Pair, Predicate, Result } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, Closure, listOptions, outcomeOptions } from "../../../../../test/support/laws.js";
import { intoList, intoLog, kleisliOptions } from "../../../../../test/support/steps.js";

const lawful = async (laws) => expect(await broken(laws, { numRuns: 15 })).toEqual([]);
const functor = Make.Functor.viaMap({ map: List.map });

describe("Kleisli", () => {
  // The weakest module that each builder takes.
  const weakest = {
    profunctor: [functor, intoList],
    strong: [functor, intoList],
    choice: [Make.Applicative.viaPureAndApply({ pure: List.pure, apply: List.Monad.apply }), intoList],
    semigroupoid: [Make.Bind.viaMapAndBind({ map: List.map, bind: List.bind }), intoList],
  };
  const claims = { choice: "leftDistribution", absorption: "both" };

  test.each(Object.keys(Make.Kleisli))("%s is lawful", (name) => {
    const choosing = /Zero|Alt|Plus/.test(name);
    const [M, options] =
      weakest[name] ?? (choosing ? [List.MonadPlus, { ...intoList, ...claims }] : [Closure, intoLog]);
    return lawful(Laws[name](Make.Kleisli[name](M), options));
  });

  test("functions into Option keep the first success", () => {
    const options = kleisliOptions(outcomeOptions(Option.some, () => Option.none));
    const M = Make.Kleisli.arrowPlus(Option.MonadPlus);
    return lawful(
      Laws.arrowPlus(M, { ...options, choice: "leftCatch", rightDistribution: true, absorption: "both" }),
    );
  });

  test("of two failures, the first one is reported", () => {
    const { split, fanOut } = Make.Kleisli.arrow(Result.Monad);
    expect(split(Result.error, Result.error)(["first", "second"])).toEqual(Result.error("first"));
    expect(fanOut(Result.error, () => expect.unreachable())("first")).toEqual(Result.error("first"));
  });
});

describe("Cokleisli", () => {
  const readingLists = {
    arbitrary: (output, functionTo) => functionTo(output),
    observe: (f, inputs) => f(inputs),
  };

  test.each([
    ["profunctor", functor],
    ["closed", functor],
    ["strong", NonEmptyList.Comonad],
    ["category", NonEmptyList.Comonad],
    ["arrow", NonEmptyList.Comonad],
  ])("%s is lawful", (name, W) => lawful(Laws[name](Make.Cokleisli[name](W), readingLists)));

  test("bifunctor is lawful", () =>
    lawful(
      Laws.bifunctor(Make.Cokleisli.bifunctor(Predicate.Contravariant), {
        arbitrary: (first, second) =>
          fc.tuple(first, second, second).map(
            ([e, yes, no]) =>
              (test) =>
                test(e) ? yes : no,
          ),
        observe: (search) => [search(Boolean), search((e) => typeof e === "number")],
      }),
    ));

  test("the earlier step runs at every position", () => {
    const { composeLeftToRight } = Make.Cokleisli.category(NonEmptyList.Comonad);
    expect(
      composeLeftToRight(
        (items) => items.join(""),
        (items) => items.join(" "),
      )(["a", "b", "c"]),
    ).toBe("abc bc c");
  });
});

describe("one parameter as two, and two as one", () => {
  const [f, g] = [(a) => `f(${a})`, (a) => `g(${a})`];

  test("Join", async () => {
    const Twice = Make.Join.functor(Pair.Bifunctor);
    expect(Twice.map([1, 2], f)).toEqual(["f(1)", "f(2)"]);
    await lawful(Laws.functor(Twice, { arbitrary: (value) => fc.tuple(value, value) }));
  });

  test("Joker", async () => {
    const [Bi, Pro] = [Make.Joker.toBifunctor(functor), Make.Joker.toProfunctor(functor)];
    expect([Bi.bimap([1], f, g), Pro.dimap([1], f, g)]).toEqual([["g(1)"], ["g(1)"]]);
    await lawful(Laws.bifunctor(Bi, { arbitrary: (_, second) => listOptions.arbitrary(second) }));
    await lawful(Laws.profunctor(Pro, listOptions));
  });

  test("Clown", async () => {
    const [Bi, Pro] = [Make.Clown.toBifunctor(functor), Make.Clown.toProfunctor(Predicate.Contravariant)];
    expect([Bi.bimap([1], f, g), Pro.dimap((a) => a === "f(1)", f, g)(1)]).toEqual([["f(1)"], true]);
    await lawful(Laws.bifunctor(Bi, listOptions));
    await lawful(
      Laws.profunctor(Pro, {
        arbitrary: (_, functionTo) => functionTo(fc.boolean()),
        observe: (test, inputs) => inputs.map((input) => test(input)),
      }),
    );
  });
});

test.each(["Kleisli", "Cokleisli", "Join", "Joker", "Clown"])(
  "each builder of %s names itself when it gets no module",
  (name) => {
    for (const builder of Object.keys(Make[name]))
      expect(() => Make[name][builder]({})).toThrow(`Make.${name}.${builder} needs a built`);
  },
);
