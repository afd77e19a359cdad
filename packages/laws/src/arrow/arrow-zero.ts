import * as Make from "@preface/make";
import type { ArrowZero, HKT } from "@preface/specs";
import { onlyIf } from "../covariant/choice.js";
import { fed, on, type StepF } from "../profunctor/given.js";
import { pairs } from "../profunctor/tensor.js";
import { type Law, law } from "../runner/law.js";
import { call, lawsOf, nameOf, type Suite } from "../runner/suite.js";
import { suite as arrow, arrowOf } from "./arrow.js";
import { type ArrowPlusOptions, type ClaimsGiven, claimsGivenBy } from "./claims.js";

export const suite: Suite<ArrowZero<StepF>, ClaimsGiven> = {
  name: "ArrowZero",
  parents: [arrow],
  laws: ({ composeLeftToRight: andThen, arrow, fst, neutral }, { a, f, p, claims }) => [
    on(
      a,
      law("neutral ignores its input", "arrow(f) >>> neutral = neutral", { f }, ({ f }) => [
        andThen(arrow(f), neutral),
        neutral,
      ]),
    ),
    on(
      pairs.of(a, a),
      law("fst keeps neutral", "fst(neutral) = neutral", {}, () => [fst(neutral), neutral]),
    ),
    ...onlyIf(
      claims.absorption !== "none",
      on(
        a,
        law("left absorption", "neutral >>> p = neutral", { p }, ({ p }) => [andThen(neutral, p), neutral]),
      ),
    ),
    ...onlyIf(
      claims.absorption === "both",
      on(
        a,
        law("right absorption", "p >>> neutral = neutral", { p }, ({ p }) => [andThen(p, neutral), neutral]),
      ),
    ),
  ],
  members: ({ a }) => ({ neutral: fed(a, call()) }),
};

/**
 * The laws of an ArrowZero, and of the Arrow that it is. `absorption` chooses among the laws on which lawful
 * types differ.
 *
 * @example
 * const laws = Laws.arrowZero(Make.Kleisli.arrowZero(List.MonadPlus), {
 *   arbitrary: (output, functionTo) => functionTo(fc.array(output, { maxLength: 2 })),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 *   absorption: "both",
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function arrowZero<F extends HKT, E = unknown>(
  M: ArrowZero<F>,
  options: ArrowPlusOptions<NoInfer<F>, E>,
): Law[] {
  return lawsOf(
    suite,
    {
      core: ["id", "compose", "arrow", "fst", "neutral"],
      build: (core) => Make.ArrowZero.overArrow(arrowOf(core), core),
    },
    M,
    claimsGivenBy(nameOf(suite), options),
  );
}
