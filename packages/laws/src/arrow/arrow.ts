import * as Make from "@preface/make";
import type { Arrow, HKT, Pair } from "@preface/specs";
import { fed, type Given, on, type StepF, type StepOptions, stepLaws } from "../profunctor/given.js";
import { pairs } from "../profunctor/tensor.js";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { suite as category } from "./category.js";
import { firstSideLaws } from "./one-side.js";

const first = ([a]: Pair<unknown, unknown>): unknown => a;

/** The Arrow that the minimal core gives. */
export function arrowOf(core: Arrow<StepF>): Arrow<StepF> {
  return Make.Arrow.overCategoryAndViaArrowAndFst(Make.Category.viaIdAndCompose<StepF>(core), core);
}

export const suite: Suite<Arrow<StepF>, Given> = {
  name: "Arrow",
  parents: [category],
  laws: (M, given) => [
    on(
      given.a,
      law("arrow keeps identity", "arrow((a) => a) = id()", {}, () => [M.arrow((a) => a), M.id()]),
    ),
    on(
      given.a,
      law(
        "arrow keeps composition",
        "arrow(flow(f, g)) = arrow(f) >>> arrow(g)",
        { f: given.f, g: given.f },
        ({ f, g }) => [M.arrow((a) => g(f(a))), M.compose(M.arrow(g), M.arrow(f))],
      ),
    ),
    on(
      pairs.of(given.a, given.a),
      law(
        "fst runs the step on the first half",
        "fst(p) >>> arrow(first) = arrow(first) >>> p",
        { p: given.p },
        ({ p }) => [M.compose(M.arrow(first), M.fst(p)), M.compose(p, M.arrow(first))],
      ),
    ),
    ...firstSideLaws(M, given, pairs, "fst"),
  ],
  members: ({ a, f, p }) => ({
    arrow: fed(a, call({ f })),
    fst: fed(pairs.of(a, a), call({ p })),
    snd: fed(pairs.of(a, a), call({ p })),
    split: fed(pairs.of(a, a), call({ p, q: p })),
    "***": fed(pairs.of(a, a), call({ p, q: p })),
    fanOut: fed(a, call({ p, q: p })),
    "&&&": fed(a, call({ p, q: p })),
    preComposeLeftToRight: fed(a, call({ p, f })),
    preComposeRightToLeft: fed(a, call({ p, f })),
    postComposeLeftToRight: fed(a, call({ p, f })),
    postComposeRightToLeft: fed(a, call({ p, f })),
    "<<^": fed(a, call({ p, f })),
    ">>^": fed(a, call({ p, f })),
    "^>>": fed(a, call({ f, p })),
    "^<<": fed(a, call({ f, p })),
  }),
};

/**
 * The laws of an Arrow, and of the Category that it is. Every other member, supplied or derived, must also
 * agree with what `id`, `compose`, `arrow` and `fst` give.
 *
 * @example
 * const laws = Laws.arrow(Fun.Arrow, {
 *   arbitrary: (output, functionTo) => functionTo(output),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function arrow<F extends HKT, E = unknown>(M: Arrow<F>, options: StepOptions<NoInfer<F>, E>): Law[] {
  return stepLaws(suite, { core: ["id", "compose", "arrow", "fst"], build: arrowOf }, M, options);
}
