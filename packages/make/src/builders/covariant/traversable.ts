import type { HKT, Traversable } from "@preface/specs";
import { definition } from "../../covariant/traversable.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Traversable from `traverse`. Any other member can be given too, as an override.
 *
 * @example
 * const Many = Make.Traversable.viaTraverse<List.ListF>({
 *   traverse: (G) => (xs, f) => G.all(xs.map((x) => f(x))),
 * });
 * Many.sequence(Option.Applicative)([Option.some(1), Option.some(2)]); // => Option.some([1, 2])
 */
export const viaTraverse: <F extends HKT>(core: Traversable.WithTraverse<F>) => Traversable<F> =
  /* @__PURE__ */ builder(definition, "viaTraverse");

/**
 * The first stage of `viaTraverse`: the Core alone.
 *
 * @example
 * const { traverse } = List.Traversable.Core;
 * const Core = Make.Traversable.coreViaTraverse<List.ListF>({ traverse });
 * Core.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const coreViaTraverse: <F extends HKT>(core: Traversable.WithTraverse<F>) => Traversable.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaTraverse");

export const operation: StageAfterCore<"Traversable", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Traversable", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Traversable", "Syntax"> = /* @__PURE__ */ stage(
  definition,
  "Syntax",
);
export const via: Via<"Traversable"> = /* @__PURE__ */ assembler(definition);
