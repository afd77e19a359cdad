import * as Make from "@preface/make";
import type { Alternative, HKT } from "@preface/specs";
import * as fc from "fast-check";
import { reducing, repeating } from "../algebra/repeats.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, lawsOf, nameOf, type Suite } from "../runner/suite.js";
import { suite as alt } from "./alt.js";
import { suite as applicative } from "./applicative.js";
import { type ChoiceGiven, type ChoiceOptions, choiceGivenBy, onlyIf } from "./choice.js";

export const suite: Suite<Alternative<SubjectF>, ChoiceGiven> = {
  name: "Alternative",
  parents: [applicative, alt],
  laws: ({ pure, apply, map, combine, neutral }, { a, f, fa, ff, claims }) => [
    law("left identity", "combine(neutral, fa) = fa", { fa }, ({ fa }) => [combine(neutral, fa), fa]),
    law("right identity", "combine(fa, neutral) = fa", { fa }, ({ fa }) => [combine(fa, neutral), fa]),
    law("neutral holds nothing", "map(neutral, f) = neutral", { f }, ({ f }) => [map(neutral, f), neutral]),
    ...onlyIf(
      claims.leftAbsorption,
      law("left absorption", "apply(neutral, fa) = neutral", { fa }, ({ fa }) => [
        apply(neutral, fa),
        neutral,
      ]),
    ),
    ...onlyIf(
      claims.rightAbsorption,
      law("right absorption", "apply(ff, neutral) = neutral", { ff }, ({ ff }) => [
        apply(ff, neutral),
        neutral,
      ]),
    ),
    ...onlyIf(
      claims.leftCatch,
      law("left catch", "combine(pure(a), fa) = pure(a)", { a, fa }, ({ a, fa }) => [
        combine(pure(a), fa),
        pure(a),
      ]),
    ),
    ...onlyIf(
      claims.leftDistribution,
      law(
        "left distribution",
        "apply(combine(u, v), fa) = combine(apply(u, fa), apply(v, fa))",
        { u: ff, v: ff, fa },
        ({ u, v, fa }) => [apply(combine(u, v), fa), combine(apply(u, fa), apply(v, fa))],
      ),
    ),
    ...onlyIf(
      claims.rightDistribution,
      law(
        "right distribution",
        "apply(ff, combine(u, v)) = combine(apply(ff, u), apply(ff, v))",
        { ff, u: fa, v: fa },
        ({ ff, u, v }) => [apply(ff, combine(u, v)), combine(apply(ff, u), apply(ff, v))],
      ),
    ),
  ],
  members: ({ fa }) => ({
    neutral: call(),
    times: repeating("fa", fa),
    reduce: reducing(0, fa),
    guard: call({ condition: fc.boolean() }),
  }),
};

/**
 * The laws of an Alternative, and of the Applicative and the Alt that it is. The options choose among the laws
 * on which lawful types differ.
 *
 * @example
 * const arbitrary = <A>(value: fc.Arbitrary<A>) => fc.array(value, { maxLength: 3 });
 * await Laws.assert(Laws.alternative(List.Alternative, { arbitrary, choice: "leftDistribution" }), { numRuns: 20 });
 * await Laws.assert(Laws.alternative(List.Alternative, { arbitrary, choice: "leftCatch" }), { seed: 1, numRuns: 20 }); // throws "left catch"
 */
export function alternative<F extends HKT, E = unknown, R = unknown>(
  M: Alternative<F>,
  options: ChoiceOptions<NoInfer<F>, E, R>,
): Law[] {
  return lawsOf(
    suite,
    { core: ["pure", "apply", "combine", "neutral"], build: Make.Alternative.viaPureAndApply<SubjectF> },
    M,
    choiceGivenBy(nameOf(suite), options),
  );
}
