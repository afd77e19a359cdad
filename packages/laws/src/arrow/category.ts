import * as Make from "@preface/make";
import type { Category, HKT } from "@preface/specs";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "../profunctor/given.js";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { suite as semigroupoid } from "./semigroupoid.js";

export const suite: Suite<Category<StepF>, Given> = {
  name: "Category",
  parents: [semigroupoid],
  laws: ({ id, compose }, { a, p }) => [
    on(
      a,
      law("left identity", "compose(id(), p) = p", { p }, ({ p }) => [compose(id(), p), p]),
    ),
    on(
      a,
      law("right identity", "compose(p, id()) = p", { p }, ({ p }) => [compose(p, id()), p]),
    ),
  ],
  members: ({ a }) => ({ id: fed(a, call({})) }),
};

/**
 * The laws of a Category, and of the Semigroupoid that it is.
 *
 * @example
 * const laws = Laws.category(Fun.Category, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function category<F extends HKT, E = unknown>(
  M: Category<F>,
  options: StepOptions<NoInfer<F>, E>,
): Law[] {
  return stepLaws(
    suite,
    { core: ["id", "compose"], build: Make.Category.viaIdAndCompose<StepF> },
    M,
    options,
  );
}
