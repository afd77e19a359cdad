import * as Make from "@preface/make";
import type { Contravariant, HKT } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite } from "../runner/suite.js";
import { type ContravariantOptions, contravariantLaws, type Given } from "./given.js";

export const suite: Suite<Contravariant<SubjectF>, Given> = {
  name: "Contravariant",
  parents: [],
  laws: ({ contramap }, { c, f }) => [
    law("identity", "contramap(c, (x) => x) = c", { c }, ({ c }) => [contramap(c, (x) => x), c]),
    law(
      "composition",
      "contramap(contramap(c, f), g) = contramap(c, (x) => f(g(x)))",
      { c, f, g: f },
      ({ c, f, g }) => [contramap(contramap(c, f), g), contramap(c, (x) => f(g(x)))],
    ),
  ],
  members: ({ c, f, x }) => ({
    contramap: call({ c, f }),
    replace: call({ c, x }),
    ">$<": call({ f, c }),
    ">&<": call({ c, f }),
    ">$": call({ x, c }),
    "$<": call({ c, x }),
  }),
};

/**
 * The laws of a Contravariant. `arbitrary` gives consumers that accept any input, and `observe` runs one on a few.
 *
 * @example
 * const laws = Laws.contravariant(Predicate.Contravariant, {
 *   arbitrary: () => fc.func(fc.boolean()),
 *   observe: (test) => [0, 1, "a", null].map((input) => test(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function contravariant<F extends HKT, A = unknown, E = unknown>(
  M: Contravariant<F>,
  options: ContravariantOptions<NoInfer<F>, A, E>,
): Law[] {
  const build = Make.Contravariant.viaContramap<SubjectF>;
  return contravariantLaws(suite, { core: ["contramap"], build }, M, options);
}
