import type { Arrow, ArrowZero, HKT, KleisliF, MonadPlus, ProductF } from "@preface/specs";
import { definition as arrow } from "../../arrow/arrow.js";
import { definition } from "../../arrow/arrow-zero.js";
import * as Product from "../../construction/arrow-product.js";
import { functionsBuilder, productBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monadPlus } from "../../covariant/monad-plus.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an ArrowZero by adding `neutral` to an Arrow. Any other member can be given too, as an override.
 * Name `F` when a member is written in place and returns a function: the compiler needs it to type that
 * function.
 *
 * @example
 * const Many = Make.Kleisli.arrow(List.Monad);
 * const Steps = Make.ArrowZero.overArrow<Specs.KleisliF<List.ListF>>(Many, {
 *   neutral: () => [],
 * });
 * Steps.fst(Steps.neutral)([1, 2]); // => []
 */
export const overArrow: <F extends HKT>(
  arrow: Arrow<F>,
  extra: NoInfer<ArrowZero.WithNeutral<F>>,
) => ArrowZero<F> = /* @__PURE__ */ overBuilder(definition, "overArrow", {
  over: [arrow],
  needs: ["neutral"],
});

/**
 * Wires functions whose results are in a context, and has one that gives no result. It gives what
 * `Make.Kleisli.arrowZero` does.
 *
 * @example
 * const Steps = Make.ArrowZero.fromMonadPlus(Option.MonadPlus);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.fanOut(half, Steps.neutral)(2); // => Option.none
 */
export const fromMonadPlus: <M extends HKT, R = unknown>(
  monadPlus: MonadPlus.Core<M>,
) => ArrowZero<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.ArrowZero.fromMonadPlus",
  definition,
  monadPlus,
  Kleisli.arrowPlus,
);

/**
 * Two ArrowZero modules as one: each step is a pair of steps, and every member works on both halves.
 *
 * @example
 * const Both = Make.ArrowZero.product(
 *   Make.Kleisli.arrowZero(Option.MonadPlus),
 *   Make.Kleisli.arrowZero(List.MonadPlus),
 * );
 * const [first, all] = Both.neutral;
 * [first(1), all(1)]; // => [Option.none, []]
 */
export const product: <F extends HKT, G extends HKT>(
  first: ArrowZero.Core<F>,
  second: ArrowZero.Core<G>,
) => ArrowZero<ProductF<F, G>> = /* @__PURE__ */ productBuilder(definition, Product.arrowZero);

/**
 * The first stage of `overArrow`: the Core alone.
 *
 * @example
 * const Many = Make.Kleisli.arrow(List.Monad);
 * const Core = Make.ArrowZero.coreOverArrow<Specs.KleisliF<List.ListF>>(Many, {
 *   neutral: () => [],
 * });
 * Core.fst(Core.neutral)([1, 2]); // => []
 */
export const coreOverArrow: <F extends HKT>(
  arrow: Arrow.Core<F>,
  extra: NoInfer<ArrowZero.WithNeutral<F>>,
) => ArrowZero.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverArrow", {
  over: [arrow],
  needs: ["neutral"],
});

export const operation: StageAfterCore<"ArrowZero", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"ArrowZero", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"ArrowZero"> = /* @__PURE__ */ assembler(definition);
