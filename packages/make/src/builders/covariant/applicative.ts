import type {
  Applicative,
  Apply,
  Arrow,
  CompositionF,
  ConstantF,
  HKT,
  Monoid,
  ProductF,
} from "@preface/specs";
import { definition as monoid } from "../../algebra/monoid.js";
import { definition as arrow } from "../../arrow/arrow.js";
import * as Composition from "../../construction/composition.js";
import * as Constant from "../../construction/constant.js";
import { fromBuilder } from "../../construction/from.js";
import * as FromArrow from "../../construction/from-arrow.js";
import * as Product from "../../construction/product.js";
import { definition, viaLift2 } from "../../covariant/applicative.js";
import { definition as apply } from "../../covariant/apply.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an Applicative from `pure` and `apply`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Applicative.viaPureAndApply<List.ListF>({
 *   pure: (a) => [a],
 *   apply: (fs, xs) => fs.flatMap((f) => xs.map((x) => f(x))),
 * });
 * Many.all({ n: [1, 2], s: ["a"] }); // => [{ n: 1, s: "a" }, { n: 2, s: "a" }]
 */
export const viaPureAndApply: <F extends HKT>(core: Applicative.WithPureAndApply<F>) => Applicative<F> =
  /* @__PURE__ */ builder(definition, "viaPureAndApply");

/**
 * Builds an Applicative from `pure`, `map` and `product`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Applicative.viaPureMapAndProduct<List.ListF>({
 *   pure: (a) => [a],
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   product: (xs, ys) => xs.flatMap((x) => ys.map((y) => [x, y] as const)),
 * });
 * Many.apply([(n: number) => n + 1], [1, 2]); // => [2, 3]
 */
export const viaPureMapAndProduct: <F extends HKT>(
  core: Applicative.WithPureMapAndProduct<F>,
) => Applicative<F> = /* @__PURE__ */ builder(definition, "viaPureMapAndProduct");

/**
 * Builds an Applicative from `pure` and `lift2`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Applicative.viaPureAndLift2<List.ListF>({
 *   pure: (a) => [a],
 *   lift2: (xs, ys, f) => xs.flatMap((x) => ys.map((y) => f(x, y))),
 * });
 * Many.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const viaPureAndLift2: <F extends HKT>(core: Applicative.WithPureAndLift2<F>) => Applicative<F> =
  viaLift2;

/**
 * Builds an Applicative by adding `pure` to an Apply.
 *
 * @example
 * const Many = Make.Applicative.overApply(List.Apply, {
 *   pure: (a) => [a],
 * });
 * Many.all([]); // => [[]]
 */
export const overApply: <F extends HKT>(
  apply: Apply<F>,
  extra: NoInfer<Applicative.WithPure<F>>,
) => Applicative<F> = /* @__PURE__ */ overBuilder(definition, "overApply", {
  over: [apply],
  needs: ["pure"],
});

/**
 * The Applicative of one type inside another, such as a list of Options.
 *
 * @example
 * const Nested = Make.Applicative.composition(List.Applicative, Option.Applicative);
 * Nested.pure(1); // => [Option.some(1)]
 * Nested.map([Option.some("ab"), Option.none], (text) => text.length); // => [Option.some(2), Option.none]
 */
export const composition: <F extends HKT, G extends HKT>(
  outer: Applicative.Core<F>,
  inner: Applicative.Core<G>,
) => Applicative<CompositionF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Applicative.composition",
  definition,
  [definition, definition],
  Composition.applicative,
);

/**
 * The Applicative of two types in a pair. With `traverse`, it does two jobs in one pass.
 *
 * @example
 * const Both = Make.Applicative.product(List.Applicative, Option.Applicative);
 * Both.pure(1); // => [[1], Option.some(1)]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Applicative.Core<F>,
  second: Applicative.Core<G>,
) => Applicative<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Applicative.product",
  definition,
  [definition, definition],
  Product.applicative,
);

/**
 * An Applicative whose steps hold a summary and no value. With `traverse`, it sums a container up.
 *
 * @example
 * const Total = Make.Applicative.constant(Monoids.sum);
 * List.traverse(Total)(["ab", "c"], (text) => text.length); // => 3
 */
export const constant: <M>(monoid: Monoid.Core<M>) => Applicative<ConstantF<M>> = /* @__PURE__ */ fromBuilder(
  "Make.Applicative.constant",
  definition,
  [monoid],
  Constant.applicative,
);

/**
 * An Arrow as an Applicative: every step gets the same input, and `pure` ignores it.
 *
 * @example
 * const Steps = Make.Applicative.fromArrow(Fun.Arrow);
 * const length = (text: string) => text.length;
 * Steps.all({ length, unit: Steps.pure("letters") })("abc"); // => { length: 3, unit: "letters" }
 */
export const fromArrow: <F extends HKT>(arrow: Arrow.Core<F>) => Applicative<F> = /* @__PURE__ */ fromBuilder(
  "Make.Applicative.fromArrow",
  definition,
  [arrow],
  FromArrow.applicative,
);

/**
 * The first stage of `viaPureAndApply`: the Core alone.
 *
 * @example
 * const { pure, apply } = List.Monad.Core;
 * const Core = Make.Applicative.coreViaPureAndApply<List.ListF>({ pure, apply });
 * Core.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const coreViaPureAndApply: <F extends HKT>(
  core: Applicative.WithPureAndApply<F>,
) => Applicative.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndApply");

/**
 * The first stage of `viaPureMapAndProduct`: the Core alone.
 *
 * @example
 * const { pure, map, product } = List.Monad.Core;
 * const Core = Make.Applicative.coreViaPureMapAndProduct<List.ListF>({ pure, map, product });
 * Core.apply([(n: number) => n + 1], [1, 2]); // => [2, 3]
 */
export const coreViaPureMapAndProduct: <F extends HKT>(
  core: Applicative.WithPureMapAndProduct<F>,
) => Applicative.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaPureMapAndProduct");

/**
 * The first stage of `viaPureAndLift2`: the Core alone.
 *
 * @example
 * const { pure, lift2 } = List.Monad.Core;
 * const Core = Make.Applicative.coreViaPureAndLift2<List.ListF>({ pure, lift2 });
 * Core.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const coreViaPureAndLift2: <F extends HKT>(
  core: Applicative.WithPureAndLift2<F>,
) => Applicative.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndLift2");

export const operation: StageAfterCore<"Applicative", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Applicative", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Applicative", "Syntax"> = /* @__PURE__ */ stage(
  definition,
  "Syntax",
);
export const via: Via<"Applicative"> = /* @__PURE__ */ assembler(definition);
