import type { Arrow, ArrowPlus, HKT, KleisliF, MonadPlus, ProductF } from "@preface/specs";
import { definition as arrow } from "../../arrow/arrow.js";
import { definition } from "../../arrow/arrow-plus.js";
import * as Product from "../../construction/arrow-product.js";
import { functionsBuilder, productBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monadPlus } from "../../covariant/monad-plus.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an ArrowPlus by adding `combine` and `neutral` to an Arrow. Any other member can be given too, as
 * an override. Name `F` when a member is written in place and returns a function: the compiler needs it to
 * type that function.
 *
 * @example
 * const Many = Make.Kleisli.arrow(List.Monad);
 * const Steps = Make.ArrowPlus.overArrow<Specs.KleisliF<List.ListF>>(Many, {
 *   combine: (p, q) => (input) => [...p(input), ...q(input)],
 *   neutral: () => [],
 * });
 * Steps.times(Steps.arrow(Math.abs), 3)(-1); // => [1, 1, 1]
 */
export const overArrow: <F extends HKT>(
  arrow: Arrow<F>,
  extra: NoInfer<ArrowPlus.WithCombineAndNeutral<F>>,
) => ArrowPlus<F> = /* @__PURE__ */ overBuilder(definition, "overArrow", {
  over: [arrow],
  needs: ["combine", "neutral"],
});

/**
 * Offers one input to any number of functions whose results are in a context. It gives what
 * `Make.Kleisli.arrowPlus` does.
 *
 * @example
 * const Steps = Make.ArrowPlus.fromMonadPlus(List.MonadPlus);
 * const signs = (n: number) => [n, -n];
 * Steps.reduce([signs, (n: number) => [n * 10]])(1); // => [1, -1, 10]
 */
export const fromMonadPlus: <M extends HKT, R = unknown>(
  monadPlus: MonadPlus.Core<M>,
) => ArrowPlus<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.ArrowPlus.fromMonadPlus",
  definition,
  monadPlus,
  Kleisli.arrowPlus,
);

/**
 * Two ArrowPlus modules as one: each step is a pair of steps, and every member works on both halves.
 *
 * @example
 * const Both = Make.ArrowPlus.product(
 *   Make.Kleisli.arrowPlus(Option.MonadPlus),
 *   Make.Kleisli.arrowPlus(List.MonadPlus),
 * );
 * const [first, all] = Both.times(Both.arrow(Math.abs), 2);
 * [first(-1), all(-1)]; // => [Option.some(1), [1, 1]]
 */
export const product: <F extends HKT, G extends HKT>(
  first: ArrowPlus.Core<F>,
  second: ArrowPlus.Core<G>,
) => ArrowPlus<ProductF<F, G>> = /* @__PURE__ */ productBuilder(definition, Product.arrowPlus);

/**
 * The first stage of `overArrow`: the Core alone.
 *
 * @example
 * const Many = Make.Kleisli.arrow(List.Monad);
 * const Core = Make.ArrowPlus.coreOverArrow<Specs.KleisliF<List.ListF>>(Many, {
 *   combine: (p, q) => (input) => [...p(input), ...q(input)],
 *   neutral: () => [],
 * });
 * Core.combine(Core.neutral, Core.arrow(Math.abs))(-1); // => [1]
 */
export const coreOverArrow: <F extends HKT>(
  arrow: Arrow.Core<F>,
  extra: NoInfer<ArrowPlus.WithCombineAndNeutral<F>>,
) => ArrowPlus.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverArrow", {
  over: [arrow],
  needs: ["combine", "neutral"],
});

export const operation: StageAfterCore<"ArrowPlus", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"ArrowPlus", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"ArrowPlus"> = /* @__PURE__ */ assembler(definition);
