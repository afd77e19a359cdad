import type { Alternative, Applicative, ArrowPlus, CompositionF, HKT, ProductF } from "@preface/specs";
import { definition as arrowPlus } from "../../arrow/arrow-plus.js";
import * as Composition from "../../construction/composition.js";
import { fromBuilder } from "../../construction/from.js";
import * as FromArrow from "../../construction/from-arrow.js";
import * as Product from "../../construction/product.js";
import { definition } from "../../covariant/alternative.js";
import { definition as applicative } from "../../covariant/applicative.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an Alternative from `pure`, `apply`, `combine` and `neutral`. Any other member can be given too, as
 * an override.
 *
 * @example
 * const Many = Make.Alternative.viaPureAndApply<List.ListF>({
 *   pure: (a) => [a],
 *   apply: (fs, xs) => fs.flatMap((f) => xs.map((x) => f(x))),
 *   combine: (xs, ys) => [...xs, ...ys],
 *   neutral: [],
 * });
 * Many.times([1, 2], 2); // => [1, 2, 1, 2]
 */
export const viaPureAndApply: <F extends HKT>(core: Alternative.WithPureAndApply<F>) => Alternative<F> =
  /* @__PURE__ */ builder(definition, "viaPureAndApply");

/**
 * Builds an Alternative from `pure`, `map`, `product`, `combine` and `neutral`. Any other member can be given
 * too, as an override.
 *
 * @example
 * const Many = Make.Alternative.viaPureMapAndProduct<List.ListF>({
 *   pure: (a) => [a],
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   product: (xs, ys) => xs.flatMap((x) => ys.map((y) => [x, y] as const)),
 *   combine: (xs, ys) => [...xs, ...ys],
 *   neutral: [],
 * });
 * Many.reduce([[1], [], [2, 3]]); // => [1, 2, 3]
 */
export const viaPureMapAndProduct: <F extends HKT>(
  core: Alternative.WithPureMapAndProduct<F>,
) => Alternative<F> = /* @__PURE__ */ builder(definition, "viaPureMapAndProduct");

/**
 * Builds an Alternative from `pure`, `lift2`, `combine` and `neutral`. Any other member can be given too, as
 * an override.
 *
 * @example
 * const Many = Make.Alternative.viaPureAndLift2<List.ListF>({
 *   pure: (a) => [a],
 *   lift2: (xs, ys, f) => xs.flatMap((x) => ys.map((y) => f(x, y))),
 *   combine: (xs, ys) => [...xs, ...ys],
 *   neutral: [],
 * });
 * Many.keepRight(Many.guard(1 > 2), [1]); // => []
 */
export const viaPureAndLift2: <F extends HKT>(core: Alternative.WithPureAndLift2<F>) => Alternative<F> =
  /* @__PURE__ */ builder(definition, "viaPureAndLift2");

/**
 * Builds an Alternative by adding `combine` and `neutral` to an Applicative.
 *
 * @example
 * const First = Make.Alternative.overApplicative(Option.Applicative, { combine: Option.or, neutral: Option.none });
 * First.reduce([Option.none, Option.some(1), Option.some(2)]); // => Option.some(1)
 */
export const overApplicative: <F extends HKT>(
  applicative: Applicative<F>,
  extra: NoInfer<Alternative.WithCombineAndNeutral<F>>,
) => Alternative<F> = /* @__PURE__ */ overBuilder(definition, "overApplicative", {
  over: [applicative],
  needs: ["combine", "neutral"],
});

/**
 * The Alternative of one type inside another. The outer type makes the choice.
 *
 * @example
 * const Nested = Make.Alternative.composition(Option.Alternative, List.Applicative);
 * Nested.guard(true); // => Option.some([undefined])
 * Nested.guard(false); // => Option.none
 */
export const composition: <F extends HKT, G extends HKT>(
  outer: Alternative.Core<F>,
  inner: Applicative.Core<G>,
) => Alternative<CompositionF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Alternative.composition",
  definition,
  [definition, applicative],
  Composition.alternative,
);

/**
 * The Alternative of two types in a pair. Each half makes its own choice.
 *
 * @example
 * Make.Alternative.product(List.Alternative, Option.Alternative).neutral; // => [[], Option.none]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Alternative.Core<F>,
  second: Alternative.Core<G>,
) => Alternative<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Alternative.product",
  definition,
  [definition, definition],
  Product.alternative,
);

/**
 * An ArrowPlus as an Alternative: every step, and every choice, gets the same input.
 *
 * @example
 * const Steps = Make.Alternative.fromArrowPlus(Make.ArrowPlus.fromMonadPlus(List.MonadPlus));
 * Steps.combine((n: number) => [n, -n], Steps.pure(0))(5); // => [5, -5, 0]
 */
export const fromArrowPlus: <F extends HKT>(arrow: ArrowPlus.Core<F>) => Alternative<F> =
  /* @__PURE__ */ fromBuilder(
    "Make.Alternative.fromArrowPlus",
    definition,
    [arrowPlus],
    FromArrow.alternative,
  );

/**
 * The first stage of `viaPureAndApply`: the Core alone.
 *
 * @example
 * const { pure, apply } = List.Monad.Core;
 * const choice = { combine: List.concat, neutral: [] };
 * const Core = Make.Alternative.coreViaPureAndApply<List.ListF>({ pure, apply, ...choice });
 * Core.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const coreViaPureAndApply: <F extends HKT>(
  core: Alternative.WithPureAndApply<F>,
) => Alternative.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndApply");

/**
 * The first stage of `viaPureMapAndProduct`: the Core alone.
 *
 * @example
 * const { pure, map, product } = List.Monad.Core;
 * const choice = { combine: List.concat, neutral: [] };
 * const Core = Make.Alternative.coreViaPureMapAndProduct<List.ListF>({ pure, map, product, ...choice });
 * Core.apply([(n: number) => n + 1], [1, 2]); // => [2, 3]
 */
export const coreViaPureMapAndProduct: <F extends HKT>(
  core: Alternative.WithPureMapAndProduct<F>,
) => Alternative.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaPureMapAndProduct");

/**
 * The first stage of `viaPureAndLift2`: the Core alone.
 *
 * @example
 * const { pure, lift2 } = List.Monad.Core;
 * const choice = { combine: List.concat, neutral: [] };
 * const Core = Make.Alternative.coreViaPureAndLift2<List.ListF>({ pure, lift2, ...choice });
 * Core.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const coreViaPureAndLift2: <F extends HKT>(
  core: Alternative.WithPureAndLift2<F>,
) => Alternative.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndLift2");

export const operation: StageAfterCore<"Alternative", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Alternative", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Alternative", "Syntax"> = /* @__PURE__ */ stage(
  definition,
  "Syntax",
);
export const via: Via<"Alternative"> = /* @__PURE__ */ assembler(definition);
