import * as Make from "@preface/make";
import type { Option, Semigroup } from "@preface/specs";
import fc from "fast-check";
import { type Law, law } from "../runner/law.js";
import { call, type Suite, type View, viewed } from "../runner/suite.js";
import { type AlgebraOptions, algebraLaws, type Given } from "./given.js";

/** How many copies `times` is tried with. */
export const n = /* @__PURE__ */ fc.integer({ min: -1, max: 5 });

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
  members: ({ a }) => ({
    combine: call({ a, b: a }),
    timesNonEmpty: viewed(insideOption, call({ a, n })),
    reduceNonEmpty: call({ items: fc.array(a, { minLength: 1, maxLength: 5 }) }),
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
