import * as Make from "@preface/make";
import type { HKT, Invariant } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite } from "../runner/suite.js";
import { contravariantLaws, type Given, type OptionsFor } from "./given.js";

/** How to try the laws of an Invariant on your type. */
export interface InvariantOptions<F extends HKT, S extends Invariant.Slot = "A", E = unknown>
  extends OptionsFor<Invariant.At<F, S, unknown, unknown, E>> {}

const id = (x: unknown): unknown => x;

const suite: Suite<Invariant<SubjectF>, Given> = {
  name: "Invariant",
  parents: [],
  laws: ({ invmap }, { c: fx, f }) => [
    law("identity", "invmap(fx, id, id) = fx", { fx }, ({ fx }) => [invmap(fx, id, id), fx]),
    law(
      "composition",
      "invmap(invmap(fx, f, g), h, i) = invmap(fx, flow(f, h), flow(i, g))",
      { fx, f, g: f, h: f, i: f },
      ({ fx, f, g, h, i }) => [
        invmap(invmap(fx, f, g), h, i),
        invmap(
          fx,
          (x) => h(f(x)),
          (z) => g(i(z)),
        ),
      ],
    ),
  ],
  members: ({ c: fx, f }) => ({ invmap: call({ fx, to: f, from: f }) }),
};

/**
 * The laws of an Invariant.
 *
 * @example
 * const laws = Laws.invariant(Make.Invariant.fromFunctor(List.Functor), { arbitrary: (value) => fc.array(value) });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function invariant<F extends HKT, S extends Invariant.Slot = "A", E = unknown>(
  M: Invariant<F, S>,
  options: InvariantOptions<NoInfer<F>, NoInfer<S>, E>,
): Law[] {
  return contravariantLaws(
    suite,
    { core: ["invmap"], build: Make.Invariant.viaInvmap<SubjectF> },
    M,
    options,
  );
}
