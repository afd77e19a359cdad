import type { Applicative, Apply, HKT } from "@preface/specs";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../../mechanism/stage-types.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../applicative.js";
import { definition as apply } from "../apply.js";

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
  /* @__PURE__ */ builder(definition, "viaPureAndLift2");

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
