import type { Arrow, ArrowAlt, HKT, KleisliF, MonadPlus, ProductF } from "@preface/specs";
import { definition as arrow } from "../../arrow/arrow.js";
import { definition } from "../../arrow/arrow-alt.js";
import * as Product from "../../construction/arrow-product.js";
import { functionsBuilder, productBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monadPlus } from "../../covariant/monad-plus.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an ArrowAlt by adding `combine` to an Arrow. Any other member can be given too, as an override.
 * Name `F` when a member is written in place and returns a function: the compiler needs it to type that
 * function.
 *
 * @example
 * const Many = Make.Kleisli.arrow(List.Monad);
 * const Steps = Make.ArrowAlt.overArrow<Specs.KleisliF<List.ListF>>(Many, {
 *   combine: (p, q) => (input) => [...p(input), ...q(input)],
 * });
 * Steps["<|>"](Steps.arrow(Math.floor), Steps.arrow(Math.ceil))(1.5); // => [1, 2]
 */
export const overArrow: <F extends HKT>(
  arrow: Arrow<F>,
  extra: NoInfer<ArrowAlt.WithCombine<F>>,
) => ArrowAlt<F> = /* @__PURE__ */ overBuilder(definition, "overArrow", {
  over: [arrow],
  needs: ["combine"],
});

/**
 * Offers one input to two functions whose results are in a context. The context says which results are kept.
 * It gives what `Make.Kleisli.arrowAlt` does.
 *
 * @example
 * const Steps = Make.ArrowAlt.fromMonadPlus(Option.MonadPlus);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.combine(half, Steps.id<number>())(3); // => Option.some(3)
 */
export const fromMonadPlus: <M extends HKT, R = unknown>(
  monadPlus: MonadPlus.Core<M>,
) => ArrowAlt<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.ArrowAlt.fromMonadPlus",
  definition,
  monadPlus,
  Kleisli.arrowPlus,
);

/**
 * Two ArrowAlt modules as one: each step is a pair of steps, and every member works on both halves.
 *
 * @example
 * const Both = Make.ArrowAlt.product(
 *   Make.Kleisli.arrowAlt(Option.MonadPlus),
 *   Make.Kleisli.arrowAlt(List.MonadPlus),
 * );
 * const [first, all] = Both.combine(Both.arrow(Math.floor), Both.arrow(Math.ceil));
 * [first(1.5), all(1.5)]; // => [Option.some(1), [1, 2]]
 */
export const product: <F extends HKT, G extends HKT>(
  first: ArrowAlt.Core<F>,
  second: ArrowAlt.Core<G>,
) => ArrowAlt<ProductF<F, G>> = /* @__PURE__ */ productBuilder(definition, Product.arrowAlt);

/**
 * The first stage of `overArrow`: the Core alone.
 *
 * @example
 * const Many = Make.Kleisli.arrow(List.Monad);
 * const Core = Make.ArrowAlt.coreOverArrow<Specs.KleisliF<List.ListF>>(Many, {
 *   combine: (p, q) => (input) => [...p(input), ...q(input)],
 * });
 * Core.combine(Core.arrow(Math.floor), Core.arrow(Math.ceil))(1.5); // => [1, 2]
 */
export const coreOverArrow: <F extends HKT>(
  arrow: Arrow.Core<F>,
  extra: NoInfer<ArrowAlt.WithCombine<F>>,
) => ArrowAlt.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverArrow", {
  over: [arrow],
  needs: ["combine"],
});

export const operation: StageAfterCore<"ArrowAlt", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"ArrowAlt", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"ArrowAlt"> = /* @__PURE__ */ assembler(definition);
