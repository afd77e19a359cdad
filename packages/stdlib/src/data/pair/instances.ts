import * as MakeBifunctor from "@preface/make/builders/profunctor/bifunctor.js";
import type * as Specs from "@preface/specs";
import { bimap, mapFst, mapSnd, type PairF } from "./core.js";

/** Changes either half of a pair, or both. */
export const Bifunctor: Specs.Bifunctor<PairF> = /* @__PURE__ */ MakeBifunctor.viaBimap<PairF>({
  bimap,
  mapFst,
  mapSnd,
});
