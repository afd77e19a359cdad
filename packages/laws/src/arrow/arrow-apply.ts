import * as Make from "@preface/make";
import type { ArrowApply, HKT } from "@preface/specs";
import {
  fed,
  type Given,
  on,
  type Step,
  type StepF,
  type StepOptions,
  stepLaws,
} from "../profunctor/given.js";
import { pairs } from "../profunctor/tensor.js";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { suite as arrow, arrowOf } from "./arrow.js";

export const suite: Suite<ArrowApply<StepF>, Given> = {
  name: "ArrowApply",
  parents: [arrow],
  laws: ({ id, composeLeftToRight: andThen, arrow, fst, snd, apply }, { a, p }) => [
    on(
      pairs.of(a, a),
      law(
        "apply runs a step that was just made",
        "fst(arrow((x) => arrow((y) => [x, y]))) >>> apply() = id()",
        {},
        () => [andThen(fst(arrow((x) => arrow((y) => [x, y]))), apply()), id()],
      ),
    ),
    on(
      pairs.of(p, a),
      law(
        "apply keeps a step before",
        "fst(arrow((q) => p >>> q)) >>> apply() = snd(p) >>> apply()",
        { p },
        ({ p }) => [andThen(fst(arrow((q: Step) => andThen(p, q))), apply()), andThen(snd(p), apply())],
      ),
    ),
    on(
      pairs.of(p, a),
      law(
        "apply keeps a step after",
        "fst(arrow((q) => q >>> p)) >>> apply() = apply() >>> p",
        { p },
        ({ p }) => [andThen(fst(arrow((q: Step) => andThen(q, p))), apply()), andThen(apply(), p)],
      ),
    ),
    on(
      a,
      law("apply runs the step that arrives", "arrow((x) => [p, x]) >>> apply() = p", { p }, ({ p }) => [
        andThen(
          arrow((x) => [p, x]),
          apply(),
        ),
        p,
      ]),
    ),
  ],
  members: ({ a, p }) => ({ apply: fed(pairs.of(p, a), call({})) }),
};

/**
 * The laws of an ArrowApply, and of the Arrow that it is.
 *
 * @example
 * const laws = Laws.arrowApply(Fun.ArrowApply, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function arrowApply<F extends HKT, E = unknown>(
  M: ArrowApply<F>,
  options: StepOptions<NoInfer<F>, E>,
): Law[] {
  return stepLaws(
    suite,
    {
      core: ["id", "compose", "arrow", "fst", "apply"],
      build: (core) => Make.ArrowApply.overArrow(arrowOf(core), core),
    },
    M,
    options,
  );
}
