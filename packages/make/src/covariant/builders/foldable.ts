import type { Foldable, HKT } from "@preface/specs";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import type { StageAfterCore, Via } from "../../mechanism/stage-types.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../foldable.js";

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
