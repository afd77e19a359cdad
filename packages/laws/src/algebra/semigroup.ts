import * as Make from "@preface/make";
import type { Option, Semigroup } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import { call, type Suite, type View, viewed } from "../runner/suite.js";
import { type AlgebraOptions, algebraLaws, type Given } from "./given.js";
import { reducing, repeating } from "./repeats.js";

const insideOption: View = async (side: Option<unknown>, observe) =>
  side._tag === "Some" ? { ...side, value: await observe(side.value) } : side;

export const suite: Suite<Semigroup<unknown>, Given> = {
  name: "Semigroup",
  parents: [],
  laws: ({ combine }, { a }) => [
    law(
      "associativity",
      "combine(combine(a, b), c) = combine(a, combine(b, c))",
      { a, b: a, c: a },
      ({ a, b, c }) => [combine(combine(a, b), c), combine(a, combine(b, c))],
    ),
  ],
  members: ({ a, observe }) => ({
    combine: call({ a, b: a }),
    timesNonEmpty: viewed(insideOption, repeating("a", a, observe)),
    reduceNonEmpty: reducing(1, a, observe),
    "<>": call({ a, b: a }),
    "<|>": call({ a, b: a }),
  }),
};

/**
 * The laws of a Semigroup.
 *
 * @example
 * const laws = Laws.semigroup(Monoids.string, { arbitrary: fc.string() });
 * (await Laws.check(laws, { seed: 1 })).ok; // => true
 */
export function semigroup<A>(M: Semigroup<A>, options: AlgebraOptions<NoInfer<A>>): Law[] {
  return algebraLaws(suite, { core: ["combine"], build: Make.Semigroup.viaCombine }, M, options);
}
