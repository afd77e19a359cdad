import type { Arrow, ArrowChoice, HKT, KleisliF, Monad, ProductF } from "@preface/specs";
import { definition as arrow } from "../../arrow/arrow.js";
import { definition } from "../../arrow/arrow-choice.js";
import * as Product from "../../construction/arrow-product.js";
import { functionsBuilder, productBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monad } from "../../covariant/monad.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an ArrowChoice by adding `left` to an Arrow. Any other member can be given too, as an override.
 * Name `F` when a member is written in place and returns a function: the compiler needs it to type that
 * function.
 *
 * @example
 * const Steps = Make.ArrowChoice.overArrowWithLeft<Fun.FunF>(Fun.Arrow, {
 *   left: (p) => (either) => (Either.isLeft(either) ? Either.left(p(either.left)) : either),
 * });
 * Steps.fanIn(Math.floor, Math.ceil)(Either.right(1.5)); // => 2
 */
export const overArrowWithLeft: <F extends HKT>(
  arrow: Arrow<F>,
  extra: NoInfer<ArrowChoice.WithLeft<F>>,
) => ArrowChoice<F> = /* @__PURE__ */ overBuilder(definition, "overArrowWithLeft", {
  over: [arrow],
  needs: ["left"],
});

/**
 * Builds an ArrowChoice by adding `choose` to an Arrow. Any other member can be given too, as an override.
 * Name `F` when a member is written in place and returns a function: the compiler needs it to type that
 * function.
 *
 * @example
 * const Steps = Make.ArrowChoice.overArrowWithChoose<Fun.FunF>(Fun.Arrow, {
 *   choose: (p, q) => (either) =>
 *     Either.isLeft(either) ? Either.left(p(either.left)) : Either.right(q(either.right)),
 * });
 * Steps.left(Math.abs)(Either.left(-1)); // => Either.left(1)
 */
export const overArrowWithChoose: <F extends HKT>(
  arrow: Arrow<F>,
  extra: NoInfer<ArrowChoice.WithChoose<F>>,
) => ArrowChoice<F> = /* @__PURE__ */ overBuilder(definition, "overArrowWithChoose", {
  over: [arrow],
  needs: ["choose"],
});

/**
 * Builds an ArrowChoice by adding `left` and `choose` to an Arrow. Any other member can be given too, as an
 * override. Name `F` when a member is written in place and returns a function: the compiler needs it to type
 * that function.
 *
 * @example
 * const { left, choose } = Fun.ArrowChoice.Core;
 * const Steps = Make.ArrowChoice.overArrowWithLeftAndChoose(Fun.Arrow, { left, choose });
 * Steps.right(Math.abs)(Either.right(-1)); // => Either.right(1)
 */
export const overArrowWithLeftAndChoose: <F extends HKT>(
  arrow: Arrow<F>,
  extra: NoInfer<ArrowChoice.WithLeftAndChoose<F>>,
) => ArrowChoice<F> = /* @__PURE__ */ overBuilder(definition, "overArrowWithLeftAndChoose", {
  over: [arrow],
  needs: ["left", "choose"],
});

/**
 * Branches between functions whose results are in a context. It gives what `Make.Kleisli.arrowChoice` does.
 *
 * @example
 * const Steps = Make.ArrowChoice.fromMonad(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.fanIn(half, (text: string) => Option.some(text.length))(Either.left(8)); // => Option.some(4)
 */
export const fromMonad: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => ArrowChoice<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.ArrowChoice.fromMonad", definition, monad, Kleisli.arrowChoice);

/**
 * Two ArrowChoice modules as one: each step is a pair of steps, and every member works on both halves.
 *
 * @example
 * const Both = Make.ArrowChoice.product(Fun.ArrowChoice, Make.Kleisli.arrowChoice(List.Monad));
 * const [one, many] = Both.fanIn(Both.arrow(Math.floor), Both.arrow(Math.ceil));
 * [one(Either.left(1.5)), many(Either.right(1.5))]; // => [1, [2]]
 */
export const product: <F extends HKT, G extends HKT>(
  first: ArrowChoice.Core<F>,
  second: ArrowChoice.Core<G>,
) => ArrowChoice<ProductF<F, G>> = /* @__PURE__ */ productBuilder(definition, Product.arrowChoice);

/**
 * The first stage of `overArrowWithLeft`: the Core alone.
 *
 * @example
 * const { left } = Fun.ArrowChoice.Core;
 * const Core = Make.ArrowChoice.coreOverArrowWithLeft(Fun.Arrow, { left });
 * Core.choose(Math.floor, Math.ceil)(Either.right(1.5)); // => Either.right(2)
 */
export const coreOverArrowWithLeft: <F extends HKT>(
  arrow: Arrow.Core<F>,
  extra: NoInfer<ArrowChoice.WithLeft<F>>,
) => ArrowChoice.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverArrowWithLeft", {
  over: [arrow],
  needs: ["left"],
});

/**
 * The first stage of `overArrowWithChoose`: the Core alone.
 *
 * @example
 * const { choose } = Fun.ArrowChoice.Core;
 * const Core = Make.ArrowChoice.coreOverArrowWithChoose(Fun.Arrow, { choose });
 * Core.left(Math.abs)(Either.left(-1)); // => Either.left(1)
 */
export const coreOverArrowWithChoose: <F extends HKT>(
  arrow: Arrow.Core<F>,
  extra: NoInfer<ArrowChoice.WithChoose<F>>,
) => ArrowChoice.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverArrowWithChoose", {
  over: [arrow],
  needs: ["choose"],
});

export const operation: StageAfterCore<"ArrowChoice", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"ArrowChoice", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"ArrowChoice"> = /* @__PURE__ */ assembler(definition);
