import type { Closed, HKT, Profunctor } from "@preface/specs";
import * as Composition from "../../construction/profunctor-composition.js";
import { compositionBuilder } from "../../construction/profunctor-composition.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../../profunctor/closed.js";
import { definition as profunctor } from "../../profunctor/profunctor.js";
import type { StageAfterCore, Via } from "../stage-types.js";

/**
 * Builds a Closed from `dimap` and `closed`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Closed.viaDimapAndClosed<Fun.FunF>({
 *   dimap: (p, pre, post) => (input) => post(p(pre(input))),
 *   closed: (p) => (f) => (x) => p(f(x)),
 * });
 * Steps.curry(([a, b]: Pair<number, number>) => a - b)(5)(2); // => 3
 */
export const viaDimapAndClosed: <F extends HKT>(core: Closed.WithDimapAndClosed<F>) => Closed<F> =
  /* @__PURE__ */ builder(definition, "viaDimapAndClosed");

/**
 * Builds a Closed by adding `closed` to a Profunctor. Any other member can be given too, as an override.
 * Name `F` when a member is written in place and returns a function: the compiler needs it to type that
 * function.
 *
 * @example
 * const Steps = Make.Closed.overProfunctorViaClosed<Fun.FunF>(Fun.Profunctor, {
 *   closed: (p) => (f) => (x) => p(f(x)),
 * });
 * Steps.closed(Math.abs)(Number)("-2"); // => 2
 */
export const overProfunctorViaClosed: <F extends HKT>(
  profunctor: Profunctor<F>,
  extra: NoInfer<Closed.WithClosed<F>>,
) => Closed<F> = /* @__PURE__ */ overBuilder(definition, "overProfunctorViaClosed", {
  over: [profunctor],
  needs: ["closed"],
});

/**
 * A Closed of two steps in a row, which stay apart. `link` makes such a value; call it with a function to
 * get the steps back.
 *
 * @example
 * const Two = Make.Closed.composition(Fun.Closed, Fun.Closed);
 * const linked = Two.link((text: string) => text.length, (n) => -n);
 * Two.closed(linked)((first, second) => second(first(String))(1000)); // => -4
 */
export const composition: <F extends HKT, G extends HKT>(
  first: Closed.Core<F>,
  second: Closed.Core<G>,
) => Closed<Profunctor.Composed<F, G>> & Profunctor.Linking<F, G> = /* @__PURE__ */ compositionBuilder(
  definition,
  Composition.closed,
);

/**
 * The first stage of `viaDimapAndClosed`: the Core alone.
 *
 * @example
 * const { dimap, closed } = Fun.Closed.Core;
 * const Core = Make.Closed.coreViaDimapAndClosed<Fun.FunF>({ dimap, closed });
 * Core.mapSnd(Math.abs, String)(-1); // => "1"
 */
export const coreViaDimapAndClosed: <F extends HKT>(core: Closed.WithDimapAndClosed<F>) => Closed.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaDimapAndClosed");

export const operation: StageAfterCore<"Closed", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const via: Via<"Closed"> = /* @__PURE__ */ assembler(definition);
