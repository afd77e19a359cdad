import * as Make from "@preface/make";
import type { Monoid } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { type AlgebraOptions, algebraLaws, type Given } from "./given.js";
import { reducing, repeating } from "./repeats.js";
import { suite as semigroup } from "./semigroup.js";

export const suite: Suite<Monoid<unknown>, Given> = {
  name: "Monoid",
  parents: [semigroup],
  laws: (M, { a }) => [
    law("left identity", "combine(neutral, a) = a", { a }, ({ a }) => [M.combine(M.neutral, a), a]),
    law("right identity", "combine(a, neutral) = a", { a }, ({ a }) => [M.combine(a, M.neutral), a]),
  ],
  members: ({ a, observe }) => ({
    neutral: call(),
    times: repeating("a", a, observe),
    reduce: reducing(0, a, observe),
  }),
};

/**
 * The laws of a Monoid, and of the Semigroup that it is.
 *
 * @example
 * const Wrong = Make.Monoid.viaCombineAndNeutral<number>({ combine: (a, b) => a + b, neutral: 1 });
 * await Laws.assert(Laws.monoid(Wrong, { arbitrary: fc.nat() })); // throws "Monoid: left identity"
 */
export function monoid<A>(M: Monoid<A>, options: AlgebraOptions<NoInfer<A>>): Law[] {
  return algebraLaws(
    suite,
    { core: ["combine", "neutral"], build: Make.Monoid.viaCombineAndNeutral },
    M,
    options,
  );
}
