import type { Category, HKT, KleisliF, Monad, ProductF, Semigroupoid } from "@preface/specs";
import { definition } from "../../arrow/category.js";
import { definition as semigroupoid } from "../../arrow/semigroupoid.js";
import * as Product from "../../construction/arrow-product.js";
import { functionsBuilder, productBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monad } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Category from `id` and `compose`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Category.viaIdAndCompose<Fun.FunF>({
 *   id: () => (input) => input,
 *   compose: (p, q) => (input) => p(q(input)),
 * });
 * Steps[">>>"](Math.abs, Steps.id())(-9); // => 9
 */
export const viaIdAndCompose: <F extends HKT>(core: Category.WithIdAndCompose<F>) => Category<F> =
  /* @__PURE__ */ builder(definition, "viaIdAndCompose");

/**
 * Builds a Category by adding `id` to a Semigroupoid. Any other member can be given too, as an override.
 * Name `F` when a member is written in place and returns a function: the compiler needs it to type that
 * function.
 *
 * @example
 * const Steps = Make.Category.overSemigroupoid<Fun.FunF>(Fun.Semigroupoid, {
 *   id: () => (input) => input,
 * });
 * Steps.id()("a"); // => "a"
 */
export const overSemigroupoid: <F extends HKT>(
  semigroupoid: Semigroupoid<F>,
  extra: NoInfer<Category.WithId<F>>,
) => Category<F> = /* @__PURE__ */ overBuilder(definition, "overSemigroupoid", {
  over: [semigroupoid],
  needs: ["id"],
});

/**
 * Joins functions whose results are in a context, and has one that changes nothing. It gives what
 * `Make.Kleisli.category` does.
 *
 * @example
 * const Steps = Make.Category.fromMonad(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.compose(half, Steps.id<number>())(12); // => Option.some(6)
 */
export const fromMonad: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => Category<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.Category.fromMonad", definition, monad, Kleisli.category);

/**
 * Two Category modules as one: each step is a pair of steps, and every member works on both halves.
 *
 * @example
 * const Both = Make.Category.product(Fun.Category, Make.Kleisli.category(List.Monad));
 * const [one, many] = Both.id();
 * [one("a"), many("a")]; // => ["a", ["a"]]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Category.Core<F>,
  second: Category.Core<G>,
) => Category<ProductF<F, G>> = /* @__PURE__ */ productBuilder(definition, Product.category);

/**
 * The first stage of `viaIdAndCompose`: the Core alone.
 *
 * @example
 * const { id, compose } = Fun.Category.Core;
 * const Core = Make.Category.coreViaIdAndCompose<Fun.FunF>({ id, compose });
 * Core.compose(Math.abs, Core.id<number>())(-9); // => 9
 */
export const coreViaIdAndCompose: <F extends HKT>(core: Category.WithIdAndCompose<F>) => Category.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaIdAndCompose");

export const operation: StageAfterCore<"Category", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Category", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"Category"> = /* @__PURE__ */ assembler(definition);
