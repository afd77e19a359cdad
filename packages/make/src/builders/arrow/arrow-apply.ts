import type { Arrow, ArrowApply, HKT, KleisliF, Monad } from "@preface/specs";
import { definition as arrow } from "../../arrow/arrow.js";
import { definition } from "../../arrow/arrow-apply.js";
import { functionsBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monad } from "../../covariant/monad.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an ArrowApply by adding `apply` to an Arrow. Any other member can be given too, as an override.
 * Name `F` when a member is written in place and returns a function: the compiler needs it to type that
 * function.
 *
 * @example
 * const Steps = Make.ArrowApply.overArrow<Fun.FunF>(Fun.Arrow, {
 *   apply: () => ([p, input]) => p(input),
 * });
 * Steps.apply<number, number>()([Math.abs, -1]); // => 1
 */
export const overArrow: <F extends HKT>(
  arrow: Arrow<F>,
  extra: NoInfer<ArrowApply.WithApply<F>>,
) => ArrowApply<F> = /* @__PURE__ */ overBuilder(definition, "overArrow", {
  over: [arrow],
  needs: ["apply"],
});

/**
 * Wires functions whose results are in a context, and can run one that arrives as data. It gives what
 * `Make.Kleisli.arrowApply` does.
 *
 * @example
 * const Steps = Make.ArrowApply.fromMonad(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.apply<number, number>()([half, 8]); // => Option.some(4)
 */
export const fromMonad: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => ArrowApply<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.ArrowApply.fromMonad", definition, monad, Kleisli.arrowApply);

/**
 * The first stage of `overArrow`: the Core alone.
 *
 * @example
 * const { apply } = Fun.ArrowApply.Core;
 * const Core = Make.ArrowApply.coreOverArrow(Fun.Arrow, { apply });
 * Core.apply<number, number>()([Math.abs, -1]); // => 1
 */
export const coreOverArrow: <F extends HKT>(
  arrow: Arrow.Core<F>,
  extra: NoInfer<ArrowApply.WithApply<F>>,
) => ArrowApply.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverArrow", {
  over: [arrow],
  needs: ["apply"],
});

export const operation: StageAfterCore<"ArrowApply", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"ArrowApply", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"ArrowApply"> = /* @__PURE__ */ assembler(definition);
