import type { Comonad, HKT } from "@preface/specs";
import { definition } from "../../covariant/comonad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { StageAfterCore, StageAfterOperation, Via } from "../stage-types.js";

/**
 * Builds a Comonad from `extract` and `extend`. Any other member can be given too, as an override.
 *
 * @example
 * type Labelled<A> = readonly [label: string, value: A];
 * interface LabelledF extends HKT {
 *   readonly type: Labelled<this["A"]>;
 * }
 * const Labelled = Make.Comonad.viaExtend<LabelledF>({
 *   extract: (w) => w[1],
 *   extend: (w, f) => [w[0], f(w)],
 * });
 * Labelled.map(["kg", 2], (n) => n * 10); // => ["kg", 20]
 */
export const viaExtend: <F extends HKT>(core: Comonad.WithExtend<F>) => Comonad<F> = /* @__PURE__ */ builder(
  definition,
  "viaExtend",
);

/**
 * Builds a Comonad from `extract`, `map` and `duplicate`. Any other member can be given too, as an override.
 *
 * @example
 * type Labelled<A> = readonly [label: string, value: A];
 * interface LabelledF extends HKT {
 *   readonly type: Labelled<this["A"]>;
 * }
 * const Labelled = Make.Comonad.viaMapAndDuplicate<LabelledF>({
 *   extract: (w) => w[1],
 *   map: (w, f) => [w[0], f(w[1])],
 *   duplicate: (w) => [w[0], w],
 * });
 * Labelled.extend(["kg", 2], ([unit, n]) => n + unit); // => ["kg", "2kg"]
 */
export const viaMapAndDuplicate: <F extends HKT>(core: Comonad.WithMapAndDuplicate<F>) => Comonad<F> =
  /* @__PURE__ */ builder(definition, "viaMapAndDuplicate");

/**
 * Builds a Comonad from `extract` and `composeLeftToRight`. Any other member can be given too, as an
 * override.
 *
 * @example
 * type Labelled<A> = readonly [label: string, value: A];
 * interface LabelledF extends HKT {
 *   readonly type: Labelled<this["A"]>;
 * }
 * const Labelled = Make.Comonad.viaCokleisliComposition<LabelledF>({
 *   extract: (w) => w[1],
 *   composeLeftToRight: (f, g) => (w) => g([w[0], f(w)]),
 * });
 * Labelled.duplicate(["kg", 2]); // => ["kg", ["kg", 2]]
 */
export const viaCokleisliComposition: <F extends HKT>(
  core: Comonad.WithCokleisliComposition<F>,
) => Comonad<F> = /* @__PURE__ */ builder(definition, "viaCokleisliComposition");

/**
 * The first stage of `viaExtend`: the Core alone.
 *
 * @example
 * type Labelled<A> = readonly [label: string, value: A];
 * interface LabelledF extends HKT {
 *   readonly type: Labelled<this["A"]>;
 * }
 * const Core = Make.Comonad.coreViaExtend<LabelledF>({
 *   extract: (w) => w[1],
 *   extend: (w, f) => [w[0], f(w)],
 * });
 * Core.map(["kg", 2], (n) => n * 10); // => ["kg", 20]
 */
export const coreViaExtend: <F extends HKT>(core: Comonad.WithExtend<F>) => Comonad.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaExtend");

/**
 * The first stage of `viaMapAndDuplicate`: the Core alone.
 *
 * @example
 * type Labelled<A> = readonly [label: string, value: A];
 * interface LabelledF extends HKT {
 *   readonly type: Labelled<this["A"]>;
 * }
 * const Core = Make.Comonad.coreViaMapAndDuplicate<LabelledF>({
 *   extract: (w) => w[1],
 *   map: (w, f) => [w[0], f(w[1])],
 *   duplicate: (w) => [w[0], w],
 * });
 * Core.extend(["kg", 2], ([unit, n]) => n + unit); // => ["kg", "2kg"]
 */
export const coreViaMapAndDuplicate: <F extends HKT>(
  core: Comonad.WithMapAndDuplicate<F>,
) => Comonad.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaMapAndDuplicate");

/**
 * The first stage of `viaCokleisliComposition`: the Core alone.
 *
 * @example
 * type Labelled<A> = readonly [label: string, value: A];
 * interface LabelledF extends HKT {
 *   readonly type: Labelled<this["A"]>;
 * }
 * const Core = Make.Comonad.coreViaCokleisliComposition<LabelledF>({
 *   extract: (w) => w[1],
 *   composeLeftToRight: (f, g) => (w) => g([w[0], f(w)]),
 * });
 * Core.duplicate(["kg", 2]); // => ["kg", ["kg", 2]]
 */
export const coreViaCokleisliComposition: <F extends HKT>(
  core: Comonad.WithCokleisliComposition<F>,
) => Comonad.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaCokleisliComposition");

export const operation: StageAfterCore<"Comonad", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const infix: StageAfterOperation<"Comonad", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: StageAfterOperation<"Comonad", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: Via<"Comonad"> = /* @__PURE__ */ assembler(definition);
