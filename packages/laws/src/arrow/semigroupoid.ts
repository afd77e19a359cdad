import * as Make from "@preface/make";
import type { HKT, Semigroupoid } from "@preface/specs";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "../profunctor/given.js";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";

export const suite: Suite<Semigroupoid<StepF>, Given> = {
  name: "Semigroupoid",
  parents: [],
  laws: ({ compose }, { a, p }) => [
    on(
      a,
      law(
        "associativity",
        "compose(p, compose(q, r)) = compose(compose(p, q), r)",
        { p, q: p, r: p },
        ({ p, q, r }) => [compose(p, compose(q, r)), compose(compose(p, q), r)],
      ),
    ),
  ],
  members: ({ a, p }) => ({
    compose: fed(a, call({ p, q: p })),
    composeRightToLeft: fed(a, call({ p, q: p })),
    composeLeftToRight: fed(a, call({ p, q: p })),
    "%": fed(a, call({ p, q: p })),
    "<%": fed(a, call({ p, q: p })),
    "<<<": fed(a, call({ p, q: p })),
    "%>": fed(a, call({ p, q: p })),
    ">>>": fed(a, call({ p, q: p })),
  }),
};

/**
 * The law of a Semigroupoid. Every other member, supplied or derived, must also agree with what `compose`
 * gives.
 *
 * @example
 * const laws = Laws.semigroupoid(Fun.Semigroupoid, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function semigroupoid<F extends HKT, E = unknown>(
  M: Semigroupoid<F>,
  options: StepOptions<NoInfer<F>, E>,
): Law[] {
  return stepLaws(suite, { core: ["compose"], build: Make.Semigroupoid.viaCompose<StepF> }, M, options);
}
