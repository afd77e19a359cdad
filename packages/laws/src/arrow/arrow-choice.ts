import * as Make from "@preface/make";
import { left as Left } from "@preface/make/internal/values";
import type { ArrowChoice, HKT } from "@preface/specs";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "../profunctor/given.js";
import { eithers } from "../profunctor/tensor.js";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { suite as arrow, arrowOf } from "./arrow.js";
import { firstSideLaws } from "./one-side.js";

export const suite: Suite<ArrowChoice<StepF>, Given> = {
  name: "ArrowChoice",
  parents: [arrow],
  laws: (M, given) => [
    on(
      given.a,
      law(
        "left runs the step on a Left",
        "arrow(Left) >>> left(p) = p >>> arrow(Left)",
        { p: given.p },
        ({ p }) => [M.compose(M.left(p), M.arrow(Left)), M.compose(M.arrow(Left), p)],
      ),
    ),
    ...firstSideLaws(M, given, eithers, "left"),
  ],
  members: ({ a, p }) => ({
    left: fed(eithers.of(a, a), call({ p })),
    right: fed(eithers.of(a, a), call({ p })),
    choose: fed(eithers.of(a, a), call({ p, q: p })),
    "+++": fed(eithers.of(a, a), call({ p, q: p })),
    fanIn: fed(eithers.of(a, a), call({ p, q: p })),
    "|||": fed(eithers.of(a, a), call({ p, q: p })),
  }),
};

/**
 * The laws of an ArrowChoice, and of the Arrow that it is. Every other member, supplied or derived, must
 * also agree with what `left` and the Arrow give.
 *
 * @example
 * const laws = Laws.arrowChoice(Fun.ArrowChoice, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function arrowChoice<F extends HKT, E = unknown>(
  M: ArrowChoice<F>,
  options: StepOptions<NoInfer<F>, E>,
): Law[] {
  return stepLaws(
    suite,
    {
      core: ["id", "compose", "arrow", "fst", "left"],
      build: (core) => Make.ArrowChoice.overArrowWithLeft(arrowOf(core), core),
    },
    M,
    options,
  );
}
