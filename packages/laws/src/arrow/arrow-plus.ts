import * as Make from "@preface/make";
import type { ArrowPlus, HKT } from "@preface/specs";
import { reducing, repeating } from "../algebra/repeats.js";
import { fed, on, type StepF } from "../profunctor/given.js";
import { type Law, law } from "../runner/law.js";
import { lawsOf, nameOf, type Suite } from "../runner/suite.js";
import { arrowOf } from "./arrow.js";
import { suite as arrowAlt } from "./arrow-alt.js";
import { suite as arrowZero } from "./arrow-zero.js";
import { type ArrowPlusOptions, type ClaimsGiven, claimsGivenBy } from "./claims.js";

export const suite: Suite<ArrowPlus<StepF>, ClaimsGiven> = {
  name: "ArrowPlus",
  parents: [arrowZero, arrowAlt],
  laws: ({ combine, neutral }, { a, p }) => [
    on(
      a,
      law("left identity", "neutral <|> p = p", { p }, ({ p }) => [combine(neutral, p), p]),
    ),
    on(
      a,
      law("right identity", "p <|> neutral = p", { p }, ({ p }) => [combine(p, neutral), p]),
    ),
  ],
  members: ({ a, p }) => ({
    times: fed(a, repeating("p", p)),
    reduce: fed(a, reducing(0, p)),
  }),
};

/**
 * The laws of an ArrowPlus, and of the ArrowZero and the ArrowAlt that it is. The options choose among the
 * laws on which lawful types differ.
 *
 * @example
 * const laws = Laws.arrowPlus(Make.Kleisli.arrowPlus(List.MonadPlus), {
 *   arbitrary: (output, functionTo) => functionTo(fc.array(output, { maxLength: 2 })),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 *   choice: "leftDistribution",
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function arrowPlus<F extends HKT, E = unknown>(
  M: ArrowPlus<F>,
  options: ArrowPlusOptions<NoInfer<F>, E>,
): Law[] {
  return lawsOf(
    suite,
    {
      core: ["id", "compose", "arrow", "fst", "combine", "neutral"],
      build: (core) => Make.ArrowPlus.overArrow(arrowOf(core), core),
    },
    M,
    claimsGivenBy(nameOf(suite), options),
  );
}
