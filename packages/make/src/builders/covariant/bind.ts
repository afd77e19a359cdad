import type { ArrowApply, Bind, Functor, HKT, ProductF } from "@preface/specs";
import { definition as arrowApply } from "../../arrow/arrow-apply.js";
import { fromBuilder } from "../../construction/from.js";
import * as FromArrow from "../../construction/from-arrow.js";
import * as Product from "../../construction/product.js";
import { definition } from "../../covariant/bind.js";
import { definition as functor } from "../../covariant/functor.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Bind from `map` and `bind`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Bind.viaMapAndBind<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   bind: (xs, f) => xs.flatMap((x) => f(x)),
 * });
 * Many.join([[1], [2, 3]]); // => [1, 2, 3]
 */
export const viaMapAndBind: <F extends HKT>(core: Bind.WithMapAndBind<F>) => Bind<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndBind");

/**
 * Builds a Bind from `map` and `join`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Bind.viaMapAndJoin<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   join: (xss) => xss.flatMap((xs) => xs),
 * });
 * Many.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const viaMapAndJoin: <F extends HKT>(core: Bind.WithMapAndJoin<F>) => Bind<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndJoin");

/**
 * Builds a Bind from `map` and `composeLeftToRight`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Bind.viaMapAndKleisliComposition<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   composeLeftToRight: (f, g) => (a) => f(a).flatMap((b) => g(b)),
 * });
 * Many.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const viaMapAndKleisliComposition: <F extends HKT>(
  core: Bind.WithMapAndKleisliComposition<F>,
) => Bind<F> = /* @__PURE__ */ builder(definition, "viaMapAndKleisliComposition");

/**
 * Builds a Bind by adding `bind` to a Functor.
 *
 * @example
 * const Many = Make.Bind.overFunctorViaBind(List.Functor, {
 *   bind: (xs, f) => xs.flatMap((x) => f(x)),
 * });
 * Many.join([[1], [2, 3]]); // => [1, 2, 3]
 */
export const overFunctorViaBind: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Bind.WithBind<F>>,
) => Bind<F> = /* @__PURE__ */ overBuilder(definition, "overFunctorViaBind", {
  over: [functor],
  needs: ["bind"],
});

/**
 * Builds a Bind by adding `composeLeftToRight` to a Functor.
 *
 * @example
 * const Many = Make.Bind.overFunctorViaKleisliComposition<List.ListF>(List.Functor, {
 *   composeLeftToRight: (f, g) => (a) => f(a).flatMap((b) => g(b)),
 * });
 * Many.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const overFunctorViaKleisliComposition: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Bind.WithKleisliComposition<F>>,
) => Bind<F> = /* @__PURE__ */ overBuilder(definition, "overFunctorViaKleisliComposition", {
  over: [functor],
  needs: ["composeLeftToRight"],
});

/**
 * The Bind of two types in a pair. Each half calls the callback for itself, and keeps its own half of the
 * result.
 *
 * @example
 * const Both = Make.Bind.product(List.Bind, Option.Bind);
 * Both.bind([[1, 2], Option.some(3)], (n) => [[n, n], Option.some(-n)]); // => [[1, 1, 2, 2], Option.some(-3)]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Bind.Core<F>,
  second: Bind.Core<G>,
) => Bind<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Bind.product",
  definition,
  [definition, definition],
  Product.bind,
);

/**
 * An ArrowApply as a Bind: a step's output chooses the next step, which gets the same input.
 *
 * @example
 * const Steps = Make.Bind.fromArrowApply(Fun.ArrowApply);
 * const length = (text: string) => text.length;
 * Steps.bind(length, (n) => (text: string) => text.repeat(n))("ab"); // => "abab"
 */
export const fromArrowApply: <F extends HKT>(arrow: ArrowApply.Core<F>) => Bind<F> =
  /* @__PURE__ */ fromBuilder("Make.Bind.fromArrowApply", definition, [arrowApply], FromArrow.bind);

/**
 * The first stage of `viaMapAndBind`: the Core alone.
 *
 * @example
 * const { map, bind } = List.Monad.Core;
 * const Core = Make.Bind.coreViaMapAndBind<List.ListF>({ map, bind });
 * Core.join([[1], [2, 3]]); // => [1, 2, 3]
 */
export const coreViaMapAndBind: <F extends HKT>(core: Bind.WithMapAndBind<F>) => Bind.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMapAndBind");

/**
 * The first stage of `viaMapAndJoin`: the Core alone.
 *
 * @example
 * const { map, join } = List.Monad.Core;
 * const Core = Make.Bind.coreViaMapAndJoin<List.ListF>({ map, join });
 * Core.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const coreViaMapAndJoin: <F extends HKT>(core: Bind.WithMapAndJoin<F>) => Bind.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMapAndJoin");

/**
 * The first stage of `viaMapAndKleisliComposition`: the Core alone.
 *
 * @example
 * const { map, composeLeftToRight } = List.Monad.Core;
 * const Core = Make.Bind.coreViaMapAndKleisliComposition<List.ListF>({ map, composeLeftToRight });
 * Core.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const coreViaMapAndKleisliComposition: <F extends HKT>(
  core: Bind.WithMapAndKleisliComposition<F>,
) => Bind.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaMapAndKleisliComposition");

export const operation: StageAfterCore<"Bind", "Operation"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: StageAfterOperation<"Bind", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Bind", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"Bind"> = /* @__PURE__ */ assembler(definition);
