import type { Functor, HKT } from "@preface/specs";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../../mechanism/stage-types.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../functor.js";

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
