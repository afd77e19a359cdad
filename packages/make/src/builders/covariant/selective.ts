import type {
  Applicative,
  ArrowChoice,
  CompositionF,
  ConstantF,
  Functor,
  HKT,
  Monad,
  Monoid,
  ProductF,
  Selective,
} from "@preface/specs";
import { definition as monoid } from "../../algebra/monoid.js";
import { definition as arrowChoice } from "../../arrow/arrow-choice.js";
import * as Composition from "../../construction/composition.js";
import * as Constant from "../../construction/constant.js";
import { fromBuilder } from "../../construction/from.js";
import * as FromArrow from "../../construction/from-arrow.js";
import { selectiveOf } from "../../construction/from-monad.js";
import * as Product from "../../construction/product.js";
import { definition as applicative } from "../../covariant/applicative.js";
import { definition as functor } from "../../covariant/functor.js";
import { aMonad } from "../../covariant/monad.js";
import { definition, viaSelect } from "../../covariant/selective.js";
import { demand } from "../../mechanism/checks.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Selective by adding `select` to an Applicative.
 *
 * @example
 * const Many = Make.Selective.overApplicativeViaSelect(List.Applicative, {
 *   select: (es, fs) => es.flatMap((e) => (e._tag === "Left" ? fs.map((f) => f(e.left)) : [e.right])),
 * });
 * Many.ifElse([true, false], ["yes"], ["no"]); // => ["yes", "no"]
 */
export const overApplicativeViaSelect: <F extends HKT>(
  applicative: Applicative<F>,
  extra: NoInfer<Selective.WithSelect<F>>,
) => Selective<F> = viaSelect;

/**
 * Builds a Selective by adding `branch` to an Applicative.
 *
 * @example
 * const Many = Make.Selective.overApplicativeViaBranch(List.Applicative, {
 *   branch: (es, ls, rs) =>
 *     es.flatMap((e) => (e._tag === "Left" ? ls.map((l) => l(e.left)) : rs.map((r) => r(e.right)))),
 * });
 * Many.or([true, false], []); // => [true]
 */
export const overApplicativeViaBranch: <F extends HKT>(
  applicative: Applicative<F>,
  extra: NoInfer<Selective.WithBranch<F>>,
) => Selective<F> = /* @__PURE__ */ overBuilder(definition, "overApplicativeViaBranch", {
  over: [applicative],
  needs: ["branch"],
});

/**
 * Builds a Selective by adding `pure` and `select` to a Functor. `apply` is derived from `select`.
 *
 * @example
 * const Many = Make.Selective.overFunctorViaSelect(List.Functor, {
 *   pure: (a) => [a],
 *   select: (es, fs) => es.flatMap((e) => (e._tag === "Left" ? fs.map((f) => f(e.left)) : [e.right])),
 * });
 * Many.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const overFunctorViaSelect: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Selective.WithPureAndSelect<F>>,
) => Selective<F> = /* @__PURE__ */ overBuilder(definition, "overFunctorViaSelect", {
  over: [functor],
  needs: ["pure", "select"],
});

/**
 * Builds a Selective by adding `pure` and `branch` to a Functor. `apply` is derived from `branch`.
 *
 * @example
 * const Many = Make.Selective.overFunctorViaBranch(List.Functor, {
 *   pure: (a) => [a],
 *   branch: (es, ls, rs) =>
 *     es.flatMap((e) => (e._tag === "Left" ? ls.map((l) => l(e.left)) : rs.map((r) => r(e.right)))),
 * });
 * Many.product([1, 2], ["a"]); // => [[1, "a"], [2, "a"]]
 */
export const overFunctorViaBranch: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Selective.WithPureAndBranch<F>>,
) => Selective<F> = /* @__PURE__ */ overBuilder(definition, "overFunctorViaBranch", {
  over: [functor],
  needs: ["pure", "branch"],
});

/**
 * The Selective of a Monad, which runs only the steps that are needed. It also has `whileTrue`.
 *
 * @example
 * const Maybe = Make.Selective.fromMonad(Option.Monad);
 * Maybe.ifElse(Option.some(true), Option.some("yes"), Option.none); // => Option.some("yes")
 * Maybe.whileTrue(Option.some(false)); // => Option.some(undefined)
 */
export function fromMonad<F extends HKT>(M: Monad<F>): Selective.FromMonad<F> {
  demand("Make.Selective.fromMonad", "its argument", aMonad, M);
  return selectiveOf(M);
}

/**
 * The Selective of one type inside another. The outer steps all run; only the inner ones can be skipped.
 *
 * @example
 * const Nested = Make.Selective.composition(List.Applicative, Option.Selective);
 * Nested.or([Option.some(true), Option.some(false)], [Option.none]); // => [Option.some(true), Option.none]
 */
export const composition: <F extends HKT, G extends HKT>(
  outer: Applicative.Core<F>,
  inner: Selective.Core<G>,
) => Selective<CompositionF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Selective.composition",
  definition,
  [applicative, definition],
  Composition.selective,
);

/**
 * The Selective of two types in a pair. Each half takes its own branch.
 *
 * @example
 * const Both = Make.Selective.product(List.Selective, Option.Selective);
 * Both.ifElse([[true], Option.some(false)], Both.pure("yes"), Both.pure("no")); // => [["yes"], Option.some("no")]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Selective.Core<F>,
  second: Selective.Core<G>,
) => Selective<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Selective.product",
  definition,
  [definition, definition],
  Product.selective,
);

/**
 * A Selective whose steps hold a summary and no value. It sums up every step that might run.
 *
 * @example
 * const Steps = Make.Selective.constant(List.Monoid<string>());
 * Steps.ifElse(["test"], ["deploy"], ["alert"]); // => ["test", "deploy", "alert"]
 */
export const constant: <M>(monoid: Monoid.Core<M>) => Selective<ConstantF<M>> = /* @__PURE__ */ fromBuilder(
  "Make.Selective.constant",
  definition,
  [monoid],
  Constant.selective,
);

/**
 * An ArrowChoice as a Selective: every step gets the same input, and only the chosen branch runs.
 *
 * @example
 * const Steps = Make.Selective.fromArrowChoice(Fun.ArrowChoice);
 * const sign = Steps.ifElse((n: number) => n < 0, Steps.pure("-"), Steps.pure("+"));
 * sign(-4); // => "-"
 */
export const fromArrowChoice: <F extends HKT>(arrow: ArrowChoice.Core<F>) => Selective<F> =
  /* @__PURE__ */ fromBuilder(
    "Make.Selective.fromArrowChoice",
    definition,
    [arrowChoice],
    FromArrow.selective,
  );

/**
 * The first stage of `overApplicativeViaSelect`: the Core alone.
 *
 * @example
 * const { select } = List.Selective.Core;
 * const Core = Make.Selective.coreOverApplicativeViaSelect(List.Applicative, { select });
 * Core.branch([Either.right(1)], [], [(n: number) => -n]); // => [-1]
 */
export const coreOverApplicativeViaSelect: <F extends HKT>(
  applicative: Applicative<F>,
  extra: NoInfer<Selective.WithSelect<F>>,
) => Selective.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverApplicativeViaSelect", {
  over: [applicative],
  needs: ["select"],
});

/**
 * The first stage of `overApplicativeViaBranch`: the Core alone.
 *
 * @example
 * const { branch } = List.Selective.Core;
 * const Core = Make.Selective.coreOverApplicativeViaBranch(List.Applicative, { branch });
 * Core.select([Either.left(1), Either.right(5)], [(n: number) => -n]); // => [-1, 5]
 */
export const coreOverApplicativeViaBranch: <F extends HKT>(
  applicative: Applicative<F>,
  extra: NoInfer<Selective.WithBranch<F>>,
) => Selective.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverApplicativeViaBranch", {
  over: [applicative],
  needs: ["branch"],
});

/**
 * The first stage of `overFunctorViaSelect`: the Core alone.
 *
 * @example
 * const { pure, select } = List.Selective.Core;
 * const Core = Make.Selective.coreOverFunctorViaSelect(List.Functor, { pure, select });
 * Core.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const coreOverFunctorViaSelect: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Selective.WithPureAndSelect<F>>,
) => Selective.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverFunctorViaSelect", {
  over: [functor],
  needs: ["pure", "select"],
});

/**
 * The first stage of `overFunctorViaBranch`: the Core alone.
 *
 * @example
 * const { pure, branch } = List.Selective.Core;
 * const Core = Make.Selective.coreOverFunctorViaBranch(List.Functor, { pure, branch });
 * Core.lift2([1, 2], [10], (a, b) => a + b); // => [11, 12]
 */
export const coreOverFunctorViaBranch: <F extends HKT>(
  functor: Functor<F>,
  extra: NoInfer<Selective.WithPureAndBranch<F>>,
) => Selective.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverFunctorViaBranch", {
  over: [functor],
  needs: ["pure", "branch"],
});

export const operation: StageAfterCore<"Selective", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Selective", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Selective", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"Selective"> = /* @__PURE__ */ assembler(definition);
