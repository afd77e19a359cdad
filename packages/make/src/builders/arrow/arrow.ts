import type { Arrow, Category, HKT, KleisliF, Monad, ProductF, Strong } from "@preface/specs";
import { definition, ofStrongAndCategory } from "../../arrow/arrow.js";
import { definition as category } from "../../arrow/category.js";
import * as Product from "../../construction/arrow-product.js";
import { fromBuilder, functionsBuilder, productBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monad } from "../../covariant/monad.js";
import { coreOverBuilder, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition as strong } from "../../profunctor/strong.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds an Arrow by adding `arrow` and `fst` to a Category. Any other member can be given too, as an
 * override. Name `F` when a member is written in place and returns a function: the compiler needs it to type
 * that function.
 *
 * @example
 * const Steps = Make.Arrow.overCategoryAndViaArrowAndFst<Fun.FunF>(Fun.Category, {
 *   arrow: (f) => f,
 *   fst: (p) => ([input, other]) => [p(input), other],
 * });
 * Steps.fanOut(Math.floor, Math.ceil)(1.5); // => [1, 2]
 */
export const overCategoryAndViaArrowAndFst: <F extends HKT>(
  category: Category<F>,
  extra: NoInfer<Arrow.WithArrowAndFst<F>>,
) => Arrow<F> = /* @__PURE__ */ overBuilder(definition, "overCategoryAndViaArrowAndFst", {
  over: [category],
  needs: ["arrow", "fst"],
});

/**
 * Builds an Arrow by adding `arrow` and `split` to a Category. Any other member can be given too, as an
 * override. Name `F` when a member is written in place and returns a function: the compiler needs it to type
 * that function.
 *
 * @example
 * const Steps = Make.Arrow.overCategoryAndViaArrowAndSplit<Fun.FunF>(Fun.Category, {
 *   arrow: (f) => f,
 *   split: (p, q) => ([a, b]) => [p(a), q(b)],
 * });
 * Steps.fst(Math.abs)([-1, "a"]); // => [1, "a"]
 */
export const overCategoryAndViaArrowAndSplit: <F extends HKT>(
  category: Category<F>,
  extra: NoInfer<Arrow.WithArrowAndSplit<F>>,
) => Arrow<F> = /* @__PURE__ */ overBuilder(definition, "overCategoryAndViaArrowAndSplit", {
  over: [category],
  needs: ["arrow", "split"],
});

/**
 * Builds an Arrow from a Strong and a Category of one type: a plain function becomes a step by adapting
 * `id()`.
 *
 * @example
 * const Steps = Make.Arrow.fromStrongAndCategory(Fun.Strong, Fun.Category);
 * Steps.fanOut(Math.floor, Math.ceil)(1.5); // => [1, 2]
 */
export const fromStrongAndCategory: <F extends HKT>(
  strong: Strong.Core<F>,
  category: NoInfer<Category.Core<F>>,
) => Arrow<F> = /* @__PURE__ */ fromBuilder(
  "Make.Arrow.fromStrongAndCategory",
  definition,
  [strong, category],
  ofStrongAndCategory,
);

/**
 * Wires functions whose results are in a context side by side, as well as end to end. It gives what
 * `Make.Kleisli.arrow` does.
 *
 * @example
 * const Steps = Make.Arrow.fromMonad(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.split(half, half)([2, 4]); // => Option.some([1, 2])
 * Steps.split(half, half)([2, 3]); // => Option.none
 */
export const fromMonad: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => Arrow<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.Arrow.fromMonad", definition, monad, Kleisli.arrow);

/**
 * Two Arrow modules as one: each step is a pair of steps, and every member works on both halves.
 *
 * @example
 * const Both = Make.Arrow.product(Fun.Arrow, Make.Kleisli.arrow(List.Monad));
 * const [one, many] = Both.arrow(Math.abs);
 * [one(-1), many(-1)]; // => [1, [1]]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Arrow.Core<F>,
  second: Arrow.Core<G>,
) => Arrow<ProductF<F, G>> = /* @__PURE__ */ productBuilder(definition, Product.arrow);

/**
 * The first stage of `overCategoryAndViaArrowAndFst`: the Core alone.
 *
 * @example
 * const { arrow, fst } = Fun.Arrow.Core;
 * const Core = Make.Arrow.coreOverCategoryAndViaArrowAndFst(Fun.Category, { arrow, fst });
 * Core.split(Math.floor, Math.ceil)([1.5, 1.5]); // => [1, 2]
 */
export const coreOverCategoryAndViaArrowAndFst: <F extends HKT>(
  category: Category.Core<F>,
  extra: NoInfer<Arrow.WithArrowAndFst<F>>,
) => Arrow.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverCategoryAndViaArrowAndFst", {
  over: [category],
  needs: ["arrow", "fst"],
});

/**
 * The first stage of `overCategoryAndViaArrowAndSplit`: the Core alone.
 *
 * @example
 * const { arrow, split } = Fun.Arrow.Core;
 * const Core = Make.Arrow.coreOverCategoryAndViaArrowAndSplit(Fun.Category, { arrow, split });
 * Core.fst(Math.abs)([-1, "a"]); // => [1, "a"]
 */
export const coreOverCategoryAndViaArrowAndSplit: <F extends HKT>(
  category: Category.Core<F>,
  extra: NoInfer<Arrow.WithArrowAndSplit<F>>,
) => Arrow.Core<F> = /* @__PURE__ */ coreOverBuilder(definition, "coreOverCategoryAndViaArrowAndSplit", {
  over: [category],
  needs: ["arrow", "split"],
});

export const operation: StageAfterCore<"Arrow", "Operation"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: StageAfterOperation<"Arrow", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"Arrow"> = /* @__PURE__ */ assembler(definition);
