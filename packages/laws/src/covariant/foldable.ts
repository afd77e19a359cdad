import * as Make from "@preface/make";
import type { Foldable, HKT } from "@preface/specs";
import * as fc from "fast-check";
import { functionOf, functionTo } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import { named } from "../runner/show.js";
import type { SubjectF } from "../runner/subject.js";
import { call, plain, type Suite, viewed } from "../runner/suite.js";
import { covariantLaws, type Given, type Options } from "./given.js";
import { alsoOnLongLists } from "./lists.js";

type Step = (soFar: unknown) => unknown;
const endo = {
  neutral: (z: unknown) => z,
  combine:
    (f: Step, g: Step): Step =>
    (z) =>
      f(g(z)),
};
const dualEndo = { neutral: endo.neutral, combine: (f: Step, g: Step): Step => endo.combine(g, f) };
const concatenate = /* @__PURE__ */ named("(a, b) => a + b", (a: string, b: string): string => a + b);
const text = /* @__PURE__ */ named("the monoid of strings", { neutral: "", combine: concatenate });
const word = /* @__PURE__ */ fc.constantFrom("a", "b", "c", "");

export const suite: Suite<Foldable<SubjectF>, Given> = {
  name: "Foldable",
  parents: [],
  laws: ({ foldRight, foldLeft, foldMap, reduce }, { a, fa, of }) => [
    viewed(
      plain,
      law(
        "foldRight is foldMap",
        "foldRight(fa, z, f) = foldMap(fa, endo, (a) => (rest) => f(a, rest))(z)",
        { fa, z: a, f: functionOf(2, a) },
        ({ fa, z, f }) => [foldRight(fa, z, f), foldMap(fa, endo, (a) => (rest) => f(a, rest))(z)],
      ),
    ),
    viewed(
      plain,
      law(
        "foldLeft is foldMap",
        "foldLeft(fa, z, f) = foldMap(fa, dual(endo), (a) => (soFar) => f(soFar, a))(z)",
        { fa, z: a, f: functionOf(2, a) },
        ({ fa, z, f }) => [foldLeft(fa, z, f), foldMap(fa, dualEndo, (a) => (soFar) => f(soFar, a))(z)],
      ),
    ),
    viewed(
      plain,
      law(
        "reduce is foldMap",
        "reduce(fa, monoid) = foldMap(fa, monoid, (a) => a)",
        { fa: of(word) },
        ({ fa }) => [reduce(fa, text), foldMap(fa, text, (a) => a)],
      ),
    ),
  ],
  members: (given) => {
    const { a, fa, of } = given;
    return alsoOnLongLists(given, {
      foldRight: viewed(plain, call({ fa, initial: a, f: functionOf(2, a) })),
      foldMapWith: viewed(
        plain,
        call({ fa, neutral: fc.constant(""), combine: fc.constant(text.combine), f: functionTo(word) }),
      ),
      toList: viewed(plain, call({ fa })),
      foldLeft: viewed(plain, call({ fa, initial: a, f: functionOf(2, a) })),
      foldMap: viewed(plain, call({ fa, monoid: fc.constant(text), f: functionTo(word) })),
      reduce: viewed(plain, call({ fa: of(word), monoid: fc.constant(text) })),
      forAll: viewed(plain, call({ fa, f: functionTo(fc.boolean()) })),
      exists: viewed(plain, call({ fa, f: functionTo(fc.boolean()) })),
      length: viewed(plain, call({ fa })),
    });
  },
};

/**
 * The laws of a Foldable.
 *
 * @example
 * const laws = Laws.foldable(List.Foldable, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function foldable<F extends HKT, E = unknown, R = unknown>(
  M: Foldable<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["foldRight"], build: Make.Foldable.viaFoldRight<SubjectF> },
    M,
    options,
  );
}
