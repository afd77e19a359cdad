import * as Make from "@preface/make";
import type { HKT, MonadPlus } from "@preface/specs";
import * as fc from "fast-check";
import { functionTo } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, lawsOf, nameOf, type Suite } from "../runner/suite.js";
import { suite as alternative } from "./alternative.js";
import { type ChoiceGiven, type ChoiceOptions, choiceGivenBy, onlyIf } from "./choice.js";
import { ifPresent } from "./loops.js";
import { suite as monad } from "./monad.js";
import { repetition } from "./repetition.js";

export const suite: Suite<MonadPlus<SubjectF>, ChoiceGiven> = {
  name: "MonadPlus",
  parents: [monad, alternative],
  laws: ({ bind, combine, neutral }, { fa: m, k, claims }) => [
    ...onlyIf(
      claims.leftAbsorption,
      law("left absorption", "bind(neutral, f) = neutral", { f: k }, ({ f }) => [bind(neutral, f), neutral]),
    ),
    ...onlyIf(
      claims.rightAbsorption,
      law("right absorption", "bind(m, () => neutral) = neutral", { m }, ({ m }) => [
        bind(m, () => neutral),
        neutral,
      ]),
    ),
    ...onlyIf(
      claims.leftDistribution,
      law(
        "left distribution",
        "bind(combine(u, v), f) = combine(bind(u, f), bind(v, f))",
        { u: m, v: m, f: k },
        ({ u, v, f }) => [bind(combine(u, v), f), combine(bind(u, f), bind(v, f))],
      ),
    ),
    ...onlyIf(
      claims.rightDistribution,
      law(
        "right distribution",
        "bind(m, (a) => combine(f(a), g(a))) = combine(bind(m, f), bind(m, g))",
        { m, f: k, g: k },
        ({ m, f, g }) => [bind(m, (a) => combine(f(a), g(a))), combine(bind(m, f), bind(m, g))],
      ),
    ),
  ],
  members: (given, M) => ({
    filter: call({ m: given.fa, f: functionTo(fc.boolean()) }),
    ...ifPresent(M, repetition(given)),
  }),
};

/**
 * The laws of a MonadPlus, and of the Monad and the Alternative that it is. The options choose among the laws
 * on which lawful types differ.
 *
 * @example
 * const laws = Laws.monadPlus(Option.MonadPlus, {
 *   arbitrary: (value) => fc.oneof(value.map((a) => Option.some(a)), fc.constant(Option.none)),
 *   choice: "leftCatch",
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function monadPlus<F extends HKT, E = unknown, R = unknown>(
  M: MonadPlus<F>,
  options: ChoiceOptions<NoInfer<F>, E, R>,
): Law[] {
  return lawsOf(
    suite,
    { core: ["pure", "bind", "combine", "neutral"], build: Make.MonadPlus.viaBind<SubjectF> },
    M,
    choiceGivenBy(nameOf(suite), options),
  );
}
