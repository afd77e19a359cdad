import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { bimap, mapFst, mapSnd, type PairF } from "./core.js";

/** Changes either half of a pair, or both. */
export const Bifunctor: Specs.Bifunctor<PairF> = /* @__PURE__ */ Make.Bifunctor.viaBimap<PairF>({
  bimap,
  mapFst,
  mapSnd,
});
