import * as Make from "@preface/make";
import type { Alt, HKT, Option } from "@preface/specs";
import { reducing, repeating } from "../algebra/repeats.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite, type View, viewed } from "../runner/suite.js";
import { suite as functor } from "./functor.js";
import { covariantLaws, type Given, type Options } from "./given.js";

const insideOption: View = (side: Option<unknown>, observe) =>
  side._tag === "Some" ? observe(side.value) : side;

export const suite: Suite<Alt<SubjectF>, Given> = {
  name: "Alt",
  parents: [functor],
  laws: ({ combine, map }, { f, fa }) => [
    law(
      "associativity",
      "combine(combine(u, v), w) = combine(u, combine(v, w))",
      { u: fa, v: fa, w: fa },
      ({ u, v, w }) => [combine(combine(u, v), w), combine(u, combine(v, w))],
    ),
    law(
      "map distributes",
      "map(combine(u, v), f) = combine(map(u, f), map(v, f))",
      { u: fa, v: fa, f },
      ({ u, v, f }) => [map(combine(u, v), f), combine(map(u, f), map(v, f))],
    ),
  ],
  members: ({ fa }) => ({
    combine: call({ fa, fb: fa }),
    timesNonEmpty: viewed(insideOption, repeating("fa", fa)),
    reduceNonEmpty: reducing(1, fa),
    "<|>": call({ fa, fb: fa }),
  }),
};

/**
 * The laws of an Alt, and of the Functor that it is.
 *
 * @example
 * const laws = Laws.alt(List.Alt, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function alt<F extends HKT, E = unknown, R = unknown>(
  M: Alt<F>,
  options: Options<NoInfer<F>, E, R>,
): Law[] {
  return covariantLaws(
    suite,
    { core: ["map", "combine"], build: Make.Alt.viaMapAndCombine<SubjectF> },
    M,
    options,
  );
}
