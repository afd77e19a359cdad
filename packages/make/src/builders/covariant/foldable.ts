import type { CompositionF, Foldable, HKT, ProductF, SumF } from "@preface/specs";
import * as Composition from "../../construction/composition.js";
import { fromBuilder } from "../../construction/from.js";
import * as Product from "../../construction/product.js";
import * as Sum from "../../construction/sum.js";
import { definition } from "../../covariant/foldable.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, Via } from "../stage-types.js";

/**
 * Builds a Foldable from `foldRight`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Foldable.viaFoldRight<List.ListF>({
 *   foldRight: (xs, initial, f) => xs.reduceRight((rest, x) => f(x, rest), initial),
 * });
 * Many.foldLeft(["a", "b"], ">", (text, s) => text + s); // => ">ab"
 */
export const viaFoldRight: <F extends HKT>(core: Foldable.WithFoldRight<F>) => Foldable<F> =
  /* @__PURE__ */ builder(definition, "viaFoldRight");

/**
 * Builds a Foldable from `foldMapWith`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Foldable.viaFoldMap<List.ListF>({
 *   foldMapWith: (xs, neutral, combine, f) => xs.reduce((sum, x) => combine(sum, f(x)), neutral),
 * });
 * Many.length([7, 8, 9]); // => 3
 */
export const viaFoldMap: <F extends HKT>(core: Foldable.WithFoldMap<F>) => Foldable<F> =
  /* @__PURE__ */ builder(definition, "viaFoldMap");

/**
 * The Foldable of one container inside another: it visits the values of each inner one in turn.
 *
 * @example
 * const Nested = Make.Foldable.composition(List.Foldable, Option.Foldable);
 * Nested.toList([Option.some(1), Option.none, Option.some(2)]); // => [1, 2]
 */
export const composition: <F extends HKT, G extends HKT>(
  outer: Foldable.Core<F>,
  inner: Foldable.Core<G>,
) => Foldable<CompositionF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Foldable.composition",
  definition,
  [definition, definition],
  Composition.foldable,
);

/**
 * The Foldable of two containers in a pair: it visits the first, and then the second.
 *
 * @example
 * Make.Foldable.product(List.Foldable, Option.Foldable).toList([[1, 2], Option.some(3)]); // => [1, 2, 3]
 */
export const product: <F extends HKT, G extends HKT>(
  first: Foldable.Core<F>,
  second: Foldable.Core<G>,
) => Foldable<ProductF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Foldable.product",
  definition,
  [definition, definition],
  Product.foldable,
);

/**
 * The Foldable of one container in a Left or another in a Right: it visits whichever is there.
 *
 * @example
 * Make.Foldable.sum(List.Foldable, Option.Foldable).length(Either.left([1, 2])); // => 2
 */
export const sum: <F extends HKT, G extends HKT>(
  onLeft: Foldable.Core<F>,
  onRight: Foldable.Core<G>,
) => Foldable<SumF<F, G>> = /* @__PURE__ */ fromBuilder(
  "Make.Foldable.sum",
  definition,
  [definition, definition],
  Sum.foldable,
);

/**
 * The first stage of `viaFoldRight`: the Core alone.
 *
 * @example
 * const { foldRight } = List.Traversable.Core;
 * const Core = Make.Foldable.coreViaFoldRight<List.ListF>({ foldRight });
 * Core.foldMapWith(["a", "bc"], 0, (a, b) => a + b, (s) => s.length); // => 3
 */
export const coreViaFoldRight: <F extends HKT>(core: Foldable.WithFoldRight<F>) => Foldable.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaFoldRight");

/**
 * The first stage of `viaFoldMap`: the Core alone.
 *
 * @example
 * const { foldMapWith } = List.Traversable.Core;
 * const Core = Make.Foldable.coreViaFoldMap<List.ListF>({ foldMapWith });
 * Core.foldRight(["a", "b"], "!", (s, rest) => s + rest); // => "ab!"
 */
export const coreViaFoldMap: <F extends HKT>(core: Foldable.WithFoldMap<F>) => Foldable.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaFoldMap");

export const operation: StageAfterCore<"Foldable", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const via: Via<"Foldable"> = /* @__PURE__ */ assembler(definition);
