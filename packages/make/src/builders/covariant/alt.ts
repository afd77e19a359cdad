import type { Alt, CompositionF, Functor, HKT, ProductF } from "@preface/specs";
import * as Composition from "../../construction/composition.js";
import { fromBuilder } from "../../construction/from.js";
import * as Product from "../../construction/product.js";
import { definition } from "../../covariant/alt.js";
import { definition as functor } from "../../covariant/functor.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an Alt from `map` and `combine`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Alt.viaMapAndCombine<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   combine: (xs, ys) => [...xs, ...ys],
 * });
 * Many.reduceNonEmpty([[1], [2, 3]]); // => [1, 2, 3]
 */
export const viaMapAndCombine: <F extends HKT>(core: Alt.WithMapAndCombine<F>) => Alt<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndCombine");

/**
 * Builds an Alt by adding `combine` to a Functor.
 *
 * @example
 * const Last = Make.Alt.overFunctor(Option.Functor, { combine: (a, b) => Option.or(b, a) });
 * Last.combine(Option.some(1), Option.some(2)); // => Option.some(2)
 */
export const overFunctor: <F extends HKT>(functor: Functor<F>, extra: NoInfer<Alt.WithCombine<F>>) => Alt<F> =
  /* @__PURE__ */ overBuilder(definition, "overFunctor", { over: [functor], needs: ["combine"] });

/**
 * The Alt of one type inside another. The outer type makes the choice.
 *
 * @example
 * const Nested = Make.Alt.composition(Option.Alt, List.Functor);
 * Nested.combine(Option.some([1]), Option.some([2])); // => Option.some([1])
 */
export const composition: <F extends HKT, G extends HKT>(
  outer: Alt.Core<F>,
  inner: Functor.Core<G>,
) => Alt<CompositionF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Alt.composition",
  definition,
  [definition, functor],
  Composition.alt,
);

/**
 * The Alt of two types in a pair. Each half makes its own choice.
 *
 * @example
 * const Both = Make.Alt.product(List.Alt, Option.Alt);
 * Both.combine([[1], Option.some(1)], [[2], Option.some(2)]); // => [[1, 2], Option.some(1)]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Alt.Core<F>,
  second: Alt.Core<G>,
) => Alt<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Alt.product",
  definition,
  [definition, definition],
  Product.alt,
);

/**
 * The first stage of `viaMapAndCombine`: the Core alone.
 *
 * @example
 * const Core = Make.Alt.coreViaMapAndCombine<List.ListF>({ map: List.map, combine: (xs, ys) => [...xs, ...ys] });
 * Core.combine([1], [2]); // => [1, 2]
 */
export const coreViaMapAndCombine: <F extends HKT>(core: Alt.WithMapAndCombine<F>) => Alt.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMapAndCombine");

/**
 * The first stage of `overFunctor`: the Core alone.
 *
 * @example
 * const Core = Make.Alt.coreOverFunctor(List.Functor, { combine: (xs, ys) => [...xs, ...ys] });
 * Core.combine([1], [2]); // => [1, 2]
 */
export const coreOverFunctor: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Alt.WithCombine<F>>,
) => Alt.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverFunctor", {
  over: [functor],
  needs: ["combine"],
});

export const operation: StageAfterCore<"Alt", "Operation"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: StageAfterOperation<"Alt", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Alt", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"Alt"> = /* @__PURE__ */ assembler(definition);
