import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { extract, type IdentityF, map } from "./core.js";

/** A focus with no surroundings. Env, Store and Traced are their transformers over this. */
export const Comonad: Specs.Comonad<IdentityF> = /* @__PURE__ */ Make.Comonad.viaExtend<IdentityF>({
  extract,
  extend: map,
  map,
});
