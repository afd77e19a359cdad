import type { Alternative, ArrowApply, ArrowPlus, HKT, Monad, MonadPlus, ProductF } from "@preface/specs";
import { definition as arrowApply } from "../../arrow/arrow-apply.js";
import { definition as arrowPlus } from "../../arrow/arrow-plus.js";
import { fromBuilder } from "../../construction/from.js";
import * as FromArrow from "../../construction/from-arrow.js";
import * as Product from "../../construction/product.js";
import { definition as alternative } from "../../covariant/alternative.js";
import { type Beyond, definition as monad } from "../../covariant/monad.js";
import { definition } from "../../covariant/monad-plus.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { aModule, demand } from "../../mechanism/checks.js";
import { addingBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a MonadPlus from `pure`, `bind`, `combine` and `neutral`. Any other member can be given too, as an
 * override.
 *
 * @example
 * const Many = Make.MonadPlus.viaBind<List.ListF>({
 *   pure: (a) => [a],
 *   bind: (xs, f) => xs.flatMap((x) => f(x)),
 *   combine: (xs, ys) => [...xs, ...ys],
 *   neutral: [],
 * });
 * const odd = Many.gen(function* ($) {
 *   const n = yield* $([1, 2, 3]);
 *   yield* $(Many.guard(n % 2 === 1));
 *   return n;
 * });
 * odd; // => [1, 3]
 */
export const viaBind: <F extends HKT>(core: MonadPlus.WithBind<F>) => MonadPlus<F> = /* @__PURE__ */ builder(
  definition,
  "viaBind",
);

/**
 * Builds a MonadPlus from `pure`, `map`, `join`, `combine` and `neutral`. Any other member can be given too,
 * as an override.
 *
 * @example
 * const Many = Make.MonadPlus.viaMapAndJoin<List.ListF>({
 *   pure: (a) => [a],
 *   map: (xs, f) => xs.map((x) => f(x)),
 *   join: (xss) => xss.flatMap((xs) => xs),
 *   combine: (xs, ys) => [...xs, ...ys],
 *   neutral: [],
 * });
 * Many.filter([1, 2, 3], (n) => n > 1); // => [2, 3]
 */
export const viaMapAndJoin: <F extends HKT>(core: MonadPlus.WithMapAndJoin<F>) => MonadPlus<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndJoin");

/**
 * Builds a MonadPlus from `pure`, `composeLeftToRight`, `combine` and `neutral`. Any other member can be
 * given too, as an override.
 *
 * @example
 * const Many = Make.MonadPlus.viaKleisliComposition<List.ListF>({
 *   pure: (a) => [a],
 *   composeLeftToRight: (f, g) => (a) => f(a).flatMap((b) => g(b)),
 *   combine: (xs, ys) => [...xs, ...ys],
 *   neutral: [],
 * });
 * Many.filter([1, 2, 3], (n) => n < 3); // => [1, 2]
 */
export const viaKleisliComposition: <F extends HKT>(
  core: MonadPlus.WithKleisliComposition<F>,
) => MonadPlus<F> = /* @__PURE__ */ builder(definition, "viaKleisliComposition");

/**
 * Builds a MonadPlus by adding `combine` and `neutral` to a Monad. It keeps all else that the Monad had.
 *
 * @example
 * const First = Make.MonadPlus.overMonad(Option.Monad, { combine: Option.or, neutral: Option.none });
 * First.filter(Option.some(1), (n) => n > 5); // => Option.none
 */
export const overMonad: <F extends HKT, M = unknown>(
  monad: M & Monad<F>,
  extra: NoInfer<MonadPlus.WithCombineAndNeutral<F>>,
) => MonadPlus<F> & Beyond<M, F> = /* @__PURE__ */ addingBuilder(definition, "overMonad", {
  over: [monad],
  needs: ["combine", "neutral"],
});

/**
 * Builds a MonadPlus from a Monad and an Alternative of one type. Where both have a member, the Monad's is
 * used.
 *
 * @example
 * const Many = Make.MonadPlus.overMonadAndAlternative(List.Monad, List.Alternative);
 * Many.filter([1, 2, 3], (n) => n > 1); // => [2, 3]
 */
export const overMonadAndAlternative: <F extends HKT, M = unknown>(
  monad: M & Monad<F>,
  alternative: NoInfer<Alternative<F>>,
  overrides?: NoInfer<Partial<MonadPlus.Supplied<F>>>,
) => MonadPlus<F> & Beyond<M, F> = /* @__PURE__ */ addingBuilder(definition, "overMonadAndAlternative", {
  over: [monad, alternative],
  needs: [],
});

/**
 * An ArrowApply and an ArrowPlus of one type, as a MonadPlus. Every step gets the same input.
 *
 * @example
 * const Steps = Make.MonadPlus.fromArrowApplyAndArrowPlus(
 *   Make.ArrowApply.fromMonad(List.Monad),
 *   Make.ArrowPlus.fromMonadPlus(List.MonadPlus),
 * );
 * Steps.filter((n: number) => [n, -n], (n) => n < 0)(5); // => [-5]
 */
export const fromArrowApplyAndArrowPlus: <F extends HKT>(
  arrowApply: ArrowApply.Core<F>,
  arrowPlus: NoInfer<ArrowPlus.Core<F>>,
) => MonadPlus<F> = /* @__PURE__ */ fromBuilder(
  "Make.MonadPlus.fromArrowApplyAndArrowPlus",
  definition,
  [arrowApply, arrowPlus],
  FromArrow.monadPlus,
);

const aMonadPlus = /* @__PURE__ */ aModule(
  "a MonadPlus, such as List.MonadPlus",
  "pure",
  "bind",
  "tailRec",
  "combine",
  "neutral",
);

/**
 * The MonadPlus of two types in a pair. Each half runs the callbacks for itself, so a `gen` block runs once
 * for each. Write a loop with `tailRec` or `gen`: recursion through `bind` can double the work at each level.
 *
 * @example
 * const Both = Make.MonadPlus.product(List.MonadPlus, Option.MonadPlus);
 * Both.filter([[1, 2], Option.some(1)], (n) => n > 1); // => [[2], Option.none]
 */
export function product<F extends HKT, G extends HKT>(
  first: MonadPlus<F>,
  second: MonadPlus<G>,
): MonadPlus<ProductF<F, G>> {
  demand("Make.MonadPlus.product", "first", aMonadPlus, first);
  demand("Make.MonadPlus.product", "second", aMonadPlus, second);
  return viaBind(Product.monadPlus(first, second));
}

/**
 * The first stage of `viaBind`: the Core alone.
 *
 * @example
 * const { pure, bind } = List.Monad.Core;
 * const choice = { combine: List.concat, neutral: [] };
 * const Core = Make.MonadPlus.coreViaBind<List.ListF>({ pure, bind, ...choice });
 * Core.join([[1], [2, 3]]); // => [1, 2, 3]
 */
export const coreViaBind: <F extends HKT>(core: MonadPlus.WithBind<F>) => MonadPlus.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaBind");

/**
 * The first stage of `viaMapAndJoin`: the Core alone.
 *
 * @example
 * const { pure, map, join } = List.Monad.Core;
 * const choice = { combine: List.concat, neutral: [] };
 * const Core = Make.MonadPlus.coreViaMapAndJoin<List.ListF>({ pure, map, join, ...choice });
 * Core.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const coreViaMapAndJoin: <F extends HKT>(core: MonadPlus.WithMapAndJoin<F>) => MonadPlus.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMapAndJoin");

/**
 * The first stage of `viaKleisliComposition`: the Core alone.
 *
 * @example
 * const { pure, composeLeftToRight } = List.Monad.Core;
 * const choice = { combine: List.concat, neutral: [] };
 * const Core = Make.MonadPlus.coreViaKleisliComposition<List.ListF>({ pure, composeLeftToRight, ...choice });
 * Core.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const coreViaKleisliComposition: <F extends HKT>(
  core: MonadPlus.WithKleisliComposition<F>,
) => MonadPlus.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaKleisliComposition");

export const operation: StageAfterCore<"MonadPlus", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"MonadPlus", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"MonadPlus", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"MonadPlus"> = /* @__PURE__ */ assembler(definition);
