import type { Arrow, Bifunctor, CompositionF, Functor, HKT, JoinF, ProductF, SumF } from "@preface/specs";
import { definition as arrow } from "../../arrow/arrow.js";
import * as Composition from "../../construction/composition.js";
import { fromBuilder } from "../../construction/from.js";
import * as FromArrow from "../../construction/from-arrow.js";
import { join } from "../../construction/one-sided.js";
import * as Product from "../../construction/product.js";
import * as Sum from "../../construction/sum.js";
import { definition } from "../../covariant/functor.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition as bifunctor } from "../../profunctor/bifunctor.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Functor from `map`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Functor.viaMap<List.ListF>({
 *   map: (xs, f) => xs.map((x) => f(x)),
 * });
 * Many.replace([1, 2], "x"); // => ["x", "x"]
 */
export const viaMap: <F extends HKT>(core: Functor.WithMap<F>) => Functor<F> = /* @__PURE__ */ builder(
  definition,
  "viaMap",
);

/**
 * The Functor of one type inside another: `map` reaches through both layers.
 *
 * @example
 * const Nested = Make.Functor.composition(List.Functor, Option.Functor);
 * Nested.map([Option.some(1), Option.none], (n) => n + 1); // => [Option.some(2), Option.none]
 */
export const composition: <F extends HKT, G extends HKT>(
  outer: Functor.Core<F>,
  inner: Functor.Core<G>,
) => Functor<CompositionF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Functor.composition",
  definition,
  [definition, definition],
  Composition.functor,
);

/**
 * The Functor of two types in a pair: `map` changes both halves.
 *
 * @example
 * const Both = Make.Functor.product(List.Functor, Option.Functor);
 * Both.map([[1, 2], Option.some(3)], (n) => -n); // => [[-1, -2], Option.some(-3)]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Functor.Core<F>,
  second: Functor.Core<G>,
) => Functor<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Functor.product",
  definition,
  [definition, definition],
  Product.functor,
);

/**
 * The Functor of one type in a Left or another in a Right: `map` changes whichever is there.
 *
 * @example
 * const OneOf = Make.Functor.sum(List.Functor, Option.Functor);
 * OneOf.map(Either.left([1, 2]), (n) => -n); // => Either.left([-1, -2])
 */
export const sum: <F extends HKT, G extends HKT>(
  onLeft: Functor.Core<F>,
  onRight: Functor.Core<G>,
) => Functor<SumF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Functor.sum",
  definition,
  [definition, definition],
  Sum.functor,
);

/**
 * An Arrow as a Functor: `map` changes a step's output.
 *
 * @example
 * const length = (text: string) => text.length;
 * Make.Functor.fromArrow(Fun.Arrow).map(length, (n) => n * 2)("abc"); // => 6
 */
export const fromArrow: <F extends HKT>(arrow: Arrow.Core<F>) => Functor<F> = /* @__PURE__ */ fromBuilder(
  "Make.Functor.fromArrow",
  definition,
  [arrow],
  FromArrow.functor,
);

/**
 * A Bifunctor with one type on both sides, as a Functor: `map` changes both.
 *
 * @example
 * const Any = Make.Functor.fromBifunctor(Either.Bifunctor);
 * Any.map(Either.left(1), (n) => -n); // => Either.left(-1)
 * Any.map(Either.right(2), (n) => -n); // => Either.right(-2)
 */
export const fromBifunctor: <F extends HKT>(bifunctor: Bifunctor.Core<F>) => Functor<JoinF<F>> =
  /* @__PURE__ */ fromBuilder("Make.Functor.fromBifunctor", definition, [bifunctor], join);

/**
 * The first stage of `viaMap`: the Core alone.
 *
 * @example
 * const { map } = List.Monad.Core;
 * const Core = Make.Functor.coreViaMap<List.ListF>({ map });
 * Core.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const coreViaMap: <F extends HKT>(core: Functor.WithMap<F>) => Functor.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaMap");

export const operation: StageAfterCore<"Functor", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Functor", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Functor", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"Functor"> = /* @__PURE__ */ assembler(definition);
