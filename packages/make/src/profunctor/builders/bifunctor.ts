import type { Bifunctor, HKT } from "@preface/specs";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import type { StageAfterCore, Via } from "../../mechanism/stage-types.js";
import { assembler, stage } from "../../mechanism/stages.js";
import { definition } from "../bifunctor.js";

/**
 * Builds a Bifunctor from `bimap`. Any other member can be given too, as an override.
 *
 * @example
 * const Both = Make.Bifunctor.viaBimap<Pair.PairF>({ bimap: ([e, a], f, g) => [f(e), g(a)] });
 * Both.mapFst(["ab", 1], (text) => text.length); // => [2, 1]
 */
export const viaBimap: <F extends HKT>(core: Bifunctor.WithBimap<F>) => Bifunctor<F> =
  /* @__PURE__ */ builder(definition, "viaBimap");

/**
 * Builds a Bifunctor from `mapFst` and `mapSnd`. Any other member can be given too, as an override.
 *
 * @example
 * const Both = Make.Bifunctor.viaMapFstAndMapSnd<Pair.PairF>({
 *   mapFst: ([e, a], f) => [f(e), a],
 *   mapSnd: ([e, a], f) => [e, f(a)],
 * });
 * Both.bimap(["ab", 1], (text) => text.length, (n) => -n); // => [2, -1]
 */
export const viaMapFstAndMapSnd: <F extends HKT>(core: Bifunctor.WithMapFstAndMapSnd<F>) => Bifunctor<F> =
  /* @__PURE__ */ builder(definition, "viaMapFstAndMapSnd");

/**
 * The first stage of `viaBimap`: the Core alone.
 *
 * @example
 * const Core = Make.Bifunctor.coreViaBimap<Pair.PairF>({ bimap: Pair.bimap });
 * Core.mapSnd(["a", 1], (n) => n + 1); // => ["a", 2]
 */
export const coreViaBimap: <F extends HKT>(core: Bifunctor.WithBimap<F>) => Bifunctor.Core<F> =
  /* @__PURE__ */ coreBuilder(definition, "viaBimap");

/**
 * The first stage of `viaMapFstAndMapSnd`: the Core alone.
 *
 * @example
 * const { mapFst, mapSnd } = Pair.Bifunctor.Core;
 * const Core = Make.Bifunctor.coreViaMapFstAndMapSnd<Pair.PairF>({ mapFst, mapSnd });
 * Core.bimap([1, 2], String, (n) => -n); // => ["1", -2]
 */
export const coreViaMapFstAndMapSnd: <F extends HKT>(
  core: Bifunctor.WithMapFstAndMapSnd<F>,
) => Bifunctor.Core<F> = /* @__PURE__ */ coreBuilder(definition, "viaMapFstAndMapSnd");

export const operation: StageAfterCore<"Bifunctor", "Operation"> = /* @__PURE__ */ stage(
  definition,
  "Operation",
);
export const via: Via<"Bifunctor"> = /* @__PURE__ */ assembler(definition);
