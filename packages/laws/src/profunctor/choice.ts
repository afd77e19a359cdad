import * as Make from "@preface/make";
import { left as Left, right as Right } from "@preface/make/internal/values";
import type { Choice, HKT } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "./given.js";
import { oneSideLaws } from "./one-side.js";
import { suite as profunctor } from "./profunctor.js";
import { eithers, mirrored } from "./tensor.js";

export const suite: Suite<Choice<StepF>, Given> = {
  name: "Choice",
  parents: [profunctor],
  laws: (M, given) => [
    ...oneSideLaws(M, given, eithers, "left", "right"),
    ...oneSideLaws(M, given, mirrored(eithers), "right", "left"),
    on(
      given.a,
      law(
        "left runs the step on a Left",
        "contramapFst(left(p), Left) = mapSnd(p, Left)",
        { p: given.p },
        ({ p }) => [M.contramapFst(M.left(p), Left), M.mapSnd(p, Left)],
      ),
    ),
    on(
      given.a,
      law(
        "right runs the step on a Right",
        "contramapFst(right(p), Right) = mapSnd(p, Right)",
        { p: given.p },
        ({ p }) => [M.contramapFst(M.right(p), Right), M.mapSnd(p, Right)],
      ),
    ),
  ],
  members: ({ a, p }) => ({
    left: fed(eithers.of(a, a), call({ p })),
    right: fed(eithers.of(a, a), call({ p })),
  }),
};

/**
 * The laws of a Choice, and of the Profunctor that it is. Every other member, supplied or derived, must also
 * agree with what `dimap` and `left` give.
 *
 * @example
 * const laws = Laws.choice(Fun.Choice, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function choice<F extends HKT, E = unknown>(M: Choice<F>, options: StepOptions<NoInfer<F>, E>): Law[] {
  return stepLaws(suite, { core: ["dimap", "left"], build: Make.Choice.viaDimapAndLeft<StepF> }, M, options);
}
