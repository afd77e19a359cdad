import type { ArrowApply, HKT, Monad, ProductF } from "@preface/specs";
import * as FromArrow from "../../construction/from-arrow.js";
import * as Product from "../../construction/product.js";
import { aMonad, definition } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { aModule, demand } from "../../mechanism/checks.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Monad from `pure` and `bind`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Monad.viaPureAndBind<List.ListF>({
 *   pure: (a) => [a],
 *   bind: (xs, f) => xs.flatMap((x) => f(x)),
 * });
 * const sums = Many.gen(function* ($) {
 *   return (yield* $([1, 2])) + (yield* $([10, 20]));
 * });
 * sums; // => [11, 21, 12, 22]
 */
export const viaPureAndBind: <F extends HKT>(core: Monad.WithPureAndBind<F>) => Monad<F> =
  /* @__PURE__ */ builder(definition, "viaPureAndBind");

/**
 * Builds a Monad from `pure`, `map` and `join`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Monad.viaPureMapAndJoin<List.ListF>({
 *   pure: (a) => [a],
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   join: (xss) => xss.flatMap((xs) => xs),
 * });
 * Many.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const viaPureMapAndJoin: <F extends HKT>(core: Monad.WithPureMapAndJoin<F>) => Monad<F> =
  /* @__PURE__ */ builder(definition, "viaPureMapAndJoin");

/**
 * Builds a Monad from `pure` and `composeLeftToRight`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Monad.viaPureAndKleisliComposition<List.ListF>({
 *   pure: (a) => [a],
 *   composeLeftToRight: (f, g) => (a) => f(a).flatMap((b) => g(b)),
 * });
 * Many.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const viaPureAndKleisliComposition: <F extends HKT>(
  core: Monad.WithPureAndKleisliComposition<F>,
) => Monad<F> = /* @__PURE__ */ builder(definition, "viaPureAndKleisliComposition");

/**
 * The Monad of two types in a pair. Each half runs the callbacks for itself, so a `gen` block runs once for
 * each. Write a loop with `tailRec` or `gen`: recursion through `bind` can double the work at each level.
 *
 * @example
 * const Both = Make.Monad.product(List.Monad, Option.Monad);
 * Both.bind(Both.pure(1), (n) => [[n, n], Option.some(-n)]); // => [[1, 1], Option.some(-1)]
 */
export function product<F extends HKT, G extends HKT>(
  first: Monad<F>,
  second: Monad<G>,
): Monad<ProductF<F, G>> {
  demand("Make.Monad.product", "first", aMonad, first);
  demand("Make.Monad.product", "second", aMonad, second);
  return viaPureAndBind(Product.monad(first, second));
}

// Checked by name, so that a bundler that keeps this whole file does not also keep the arrows' definitions.
const anArrowApply = /* @__PURE__ */ aModule(
  "an ArrowApply, such as Fun.ArrowApply",
  "arrow",
  "compose",
  "fst",
  "apply",
);

/**
 * An ArrowApply as a Monad: a step's output chooses the next step, and every step gets the same input.
 *
 * @example
 * const Steps = Make.Monad.fromArrowApply(Fun.ArrowApply);
 * const describe = Steps.gen(function* ($) {
 *   const size = yield* $((text: string) => text.length);
 *   return `${size} letters`;
 * });
 * describe("abc"); // => "3 letters"
 */
export function fromArrowApply<F extends HKT>(arrow: ArrowApply.Core<F>): Monad<F> {
  demand("Make.Monad.fromArrowApply", "arrow", anArrowApply, arrow);
  return viaPureAndBind(FromArrow.monad(arrow));
}

/**
 * The first stage of `viaPureAndBind`: the Core alone.
 *
 * @example
 * const { pure, bind } = List.Monad.Core;
 * const Core = Make.Monad.coreViaPureAndBind<List.ListF>({ pure, bind });
 * Core.join([[1], [2, 3]]); // => [1, 2, 3]
 */
export const coreViaPureAndBind: <F extends HKT>(core: Monad.WithPureAndBind<F>) => Monad.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaPureAndBind");

/**
 * The first stage of `viaPureMapAndJoin`: the Core alone.
 *
 * @example
 * const { pure, map, join } = List.Monad.Core;
 * const Core = Make.Monad.coreViaPureMapAndJoin<List.ListF>({ pure, map, join });
 * Core.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const coreViaPureMapAndJoin: <F extends HKT>(core: Monad.WithPureMapAndJoin<F>) => Monad.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaPureMapAndJoin");

/**
 * The first stage of `viaPureAndKleisliComposition`: the Core alone.
 *
 * @example
 * const { pure, composeLeftToRight } = List.Monad.Core;
 * const Core = Make.Monad.coreViaPureAndKleisliComposition<List.ListF>({ pure, composeLeftToRight });
 * Core.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const coreViaPureAndKleisliComposition: <F extends HKT>(
  core: Monad.WithPureAndKleisliComposition<F>,
) => Monad.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndKleisliComposition");

export const operation: StageAfterCore<"Monad", "Operation"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: StageAfterOperation<"Monad", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Monad", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"Monad"> = /* @__PURE__ */ assembler(definition);
