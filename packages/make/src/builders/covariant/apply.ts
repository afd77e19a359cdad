import type {
  Apply,
  Arrow,
  CompositionF,
  ConstantF,
  Functor,
  HKT,
  ProductF,
  Semigroup,
} from "@preface/specs";
import { definition as semigroup } from "../../algebra/semigroup.js";
import { definition as arrow } from "../../arrow/arrow.js";
import * as Composition from "../../construction/composition.js";
import * as Constant from "../../construction/constant.js";
import { fromBuilder } from "../../construction/from.js";
import * as FromArrow from "../../construction/from-arrow.js";
import * as Product from "../../construction/product.js";
import { definition } from "../../covariant/apply.js";
import { definition as functor } from "../../covariant/functor.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an Apply from `map` and `apply`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Apply.viaMapAndApply<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   apply: (fs, xs) => fs.flatMap((f) => xs.map((x) => f(x))),
 * });
 * Many.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const viaMapAndApply: <F extends HKT>(core: Apply.WithMapAndApply<F>) => Apply<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndApply");

/**
 * Builds an Apply from `map` and `product`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Apply.viaMapAndProduct<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   product: (xs, ys) => xs.flatMap((x) => ys.map((y) => [x, y] as const)),
 * });
 * Many.apply([(n: number) => n + 1], [1, 2]); // => [2, 3]
 */
export const viaMapAndProduct: <F extends HKT>(core: Apply.WithMapAndProduct<F>) => Apply<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndProduct");

/**
 * Builds an Apply from `map` and `lift2`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Apply.viaMapAndLift2<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   lift2: (xs, ys, f) => xs.flatMap((x) => ys.map((y) => f(x, y))),
 * });
 * Many.product([1, 2], ["a"]); // => [[1, "a"], [2, "a"]]
 */
export const viaMapAndLift2: <F extends HKT>(core: Apply.WithMapAndLift2<F>) => Apply<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndLift2");

/**
 * Builds an Apply by adding `apply` to a Functor.
 *
 * @example
 * const Many = Make.Apply.overFunctorViaApply(List.Functor, {
 *   apply: (fs, xs) => fs.flatMap((f) => xs.map((x) => f(x))),
 * });
 * Many.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const overFunctorViaApply: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Apply.WithApply<F>>,
) => Apply<F> = /* @__PURE__ */ overBuilder(definition, "overFunctorViaApply", {
  over: [functor],
  needs: ["apply"],
});

/**
 * Builds an Apply by adding `product` to a Functor.
 *
 * @example
 * const Many = Make.Apply.overFunctorViaProduct(List.Functor, {
 *   product: (xs, ys) => xs.flatMap((x) => ys.map((y) => [x, y] as const)),
 * });
 * Many.apply([(n: number) => n + 1], [1, 2]); // => [2, 3]
 */
export const overFunctorViaProduct: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Apply.WithProduct<F>>,
) => Apply<F> = /* @__PURE__ */ overBuilder(definition, "overFunctorViaProduct", {
  over: [functor],
  needs: ["product"],
});

/**
 * Builds an Apply by adding `lift2` to a Functor.
 *
 * @example
 * const Many = Make.Apply.overFunctorViaLift2(List.Functor, {
 *   lift2: (xs, ys, f) => xs.flatMap((x) => ys.map((y) => f(x, y))),
 * });
 * Many.product([1, 2], ["a"]); // => [[1, "a"], [2, "a"]]
 */
export const overFunctorViaLift2: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Apply.WithLift2<F>>,
) => Apply<F> = /* @__PURE__ */ overBuilder(definition, "overFunctorViaLift2", {
  over: [functor],
  needs: ["lift2"],
});

/**
 * The Apply of one type inside another: it merges the outer layers, and then the inner ones.
 *
 * @example
 * const Nested = Make.Apply.composition(List.Apply, Option.Apply);
 * Nested.lift2([Option.some(1), Option.none], [Option.some(10)], (a, b) => a + b); // => [Option.some(11), Option.none]
 */
export const composition: <F extends HKT, G extends HKT>(
  outer: Apply.Core<F>,
  inner: Apply.Core<G>,
) => Apply<CompositionF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Apply.composition",
  definition,
  [definition, definition],
  Composition.apply,
);

/**
 * The Apply of two types in a pair. Each half is merged by itself.
 *
 * @example
 * const Both = Make.Apply.product(List.Apply, Option.Apply);
 * Both.lift2([[1, 2], Option.some(3)], [[10], Option.some(20)], (a, b) => a + b); // => [[11, 12], Option.some(23)]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Apply.Core<F>,
  second: Apply.Core<G>,
) => Apply<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Apply.product",
  definition,
  [definition, definition],
  Product.apply,
);

/**
 * An Apply whose steps hold a summary and no value. Merging two steps combines their summaries.
 *
 * @example
 * Make.Apply.constant(Monoids.sum).all([1, 2, 3]); // => 6
 */
export const constant: <M>(semigroup: Semigroup.Core<M>) => Apply<ConstantF<M>> = /* @__PURE__ */ fromBuilder(
  "Make.Apply.constant",
  definition,
  [semigroup],
  Constant.apply,
);

/**
 * An Arrow as an Apply: two steps get the same input, in order, and their outputs are merged.
 *
 * @example
 * const length = (text: string) => text.length;
 * Make.Apply.fromArrow(Fun.Arrow).product(length, length)("abc"); // => [3, 3]
 */
export const fromArrow: <F extends HKT>(arrow: Arrow.Core<F>) => Apply<F> = /* @__PURE__ */ fromBuilder(
  "Make.Apply.fromArrow",
  definition,
  [arrow],
  FromArrow.apply,
);

/**
 * The first stage of `viaMapAndApply`: the Core alone.
 *
 * @example
 * const { map, apply } = List.Monad.Core;
 * const Core = Make.Apply.coreViaMapAndApply<List.ListF>({ map, apply });
 * Core.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const coreViaMapAndApply: <F extends HKT>(core: Apply.WithMapAndApply<F>) => Apply.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMapAndApply");

/**
 * The first stage of `viaMapAndProduct`: the Core alone.
 *
 * @example
 * const { map, product } = List.Monad.Core;
 * const Core = Make.Apply.coreViaMapAndProduct<List.ListF>({ map, product });
 * Core.apply([(n: number) => n + 1], [1, 2]); // => [2, 3]
 */
export const coreViaMapAndProduct: <F extends HKT>(core: Apply.WithMapAndProduct<F>) => Apply.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMapAndProduct");

/**
 * The first stage of `viaMapAndLift2`: the Core alone.
 *
 * @example
 * const { map, lift2 } = List.Monad.Core;
 * const Core = Make.Apply.coreViaMapAndLift2<List.ListF>({ map, lift2 });
 * Core.product([1, 2], ["a"]); // => [[1, "a"], [2, "a"]]
 */
export const coreViaMapAndLift2: <F extends HKT>(core: Apply.WithMapAndLift2<F>) => Apply.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMapAndLift2");

export const operation: StageAfterCore<"Apply", "Operation"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: StageAfterOperation<"Apply", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Apply", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"Apply"> = /* @__PURE__ */ assembler(definition);
