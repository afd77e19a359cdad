import * as Make from "@preface/make";
import type { HKT, Pair, Strong } from "@preface/specs";
import { functionOf } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "./given.js";
import { oneSideLaws } from "./one-side.js";
import { suite as profunctor } from "./profunctor.js";
import { mirrored, pairs } from "./tensor.js";

const first = ([a]: Pair<unknown, unknown>): unknown => a;
const second = ([, b]: Pair<unknown, unknown>): unknown => b;

export const suite: Suite<Strong<StepF>, Given> = {
  name: "Strong",
  parents: [profunctor],
  laws: (M, given) => [
    ...oneSideLaws(M, given, pairs, "fst", "snd"),
    ...oneSideLaws(M, given, mirrored(pairs), "snd", "fst"),
    on(
      pairs.of(given.a, given.a),
      law(
        "fst runs the step on the first half",
        "mapSnd(fst(p), first) = contramapFst(p, first)",
        { p: given.p },
        ({ p }) => [M.mapSnd(M.fst(p), first), M.contramapFst(p, first)],
      ),
    ),
    on(
      pairs.of(given.a, given.a),
      law(
        "snd runs the step on the second half",
        "mapSnd(snd(p), second) = contramapFst(p, second)",
        { p: given.p },
        ({ p }) => [M.mapSnd(M.snd(p), second), M.contramapFst(p, second)],
      ),
    ),
  ],
  members: ({ a, f, p, of }) => ({
    fst: fed(pairs.of(a, a), call({ p })),
    snd: fed(pairs.of(a, a), call({ p })),
    uncurry: fed(pairs.of(a, a), call({ p: of(f) })),
    strong: fed(a, call({ p, f: functionOf(2, a) })),
  }),
};

/**
 * The laws of a Strong, and of the Profunctor that it is. Every other member, supplied or derived, must also
 * agree with what `dimap` and `fst` give.
 *
 * @example
 * const laws = Laws.strong(Fun.Strong, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function strong<F extends HKT, E = unknown>(M: Strong<F>, options: StepOptions<NoInfer<F>, E>): Law[] {
  return stepLaws(suite, { core: ["dimap", "fst"], build: Make.Strong.viaDimapAndFst<StepF> }, M, options);
}
