import type { HKT, KleisliF, Monad, ProductF, Semigroupoid } from "@preface/specs";
import { definition } from "../../arrow/semigroupoid.js";
import * as Product from "../../construction/arrow-product.js";
import { functionsBuilder, productBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as monad } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Semigroupoid from `compose`. Any other member can be given too, as an override.
 *
 * @example
 * const Steps = Make.Semigroupoid.viaCompose<Fun.FunF>({
 *   compose: (p, q) => (input) => p(q(input)),
 * });
 * Steps[">>>"](Math.abs, Math.sqrt)(-9); // => 3
 */
export const viaCompose: <F extends HKT>(core: Semigroupoid.WithCompose<F>) => Semigroupoid<F> =
  /* @__PURE__ */ builder(definition, "viaCompose");

/**
 * Joins functions whose results are in a context, end to end. It gives what `Make.Kleisli.semigroupoid`
 * does.
 *
 * @example
 * const Steps = Make.Semigroupoid.fromMonad(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.compose(half, half)(12); // => Option.some(3)
 */
export const fromMonad: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => Semigroupoid<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.Semigroupoid.fromMonad", definition, monad, Kleisli.semigroupoid);

/**
 * Two Semigroupoid modules as one: each step is a pair of steps, and every member works on both halves.
 *
 * @example
 * const Both = Make.Semigroupoid.product(Fun.Semigroupoid, Make.Kleisli.semigroupoid(List.Monad));
 * const signs = (n: number) => [n, -n];
 * const [one, many] = Both.compose([Math.sqrt, signs], [Math.abs, signs]);
 * [one(-9), many(1)]; // => [3, [1, -1, -1, 1]]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Semigroupoid.Core<F>,
  second: Semigroupoid.Core<G>,
) => Semigroupoid<ProductF<F, G>> = /* @__PURE__ */ productBuilder(definition, Product.semigroupoid);

/**
 * The first stage of `viaCompose`: the Core alone.
 *
 * @example
 * const { compose } = Fun.Semigroupoid.Core;
 * const Core = Make.Semigroupoid.coreViaCompose<Fun.FunF>({ compose });
 * Core.compose(Math.sqrt, Math.abs)(-9); // => 3
 */
export const coreViaCompose: <F extends HKT>(core: Semigroupoid.WithCompose<F>) => Semigroupoid.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaCompose");

export const operation: StageAfterCore<"Semigroupoid", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Semigroupoid", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const via: Via<"Semigroupoid"> = /* @__PURE__ */ assembler(definition);
