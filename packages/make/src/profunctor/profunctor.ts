import type { HKT, Profunctor } from "@preface/specs";
import { aFunction } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";

/** `dimap` gives the other two, and they give it. */
export function core<F extends HKT>(M: Profunctor.Core<F>): Profunctor.Core<F> {
  return {
    dimap: (p, pre, post) => M.mapSnd(M.contramapFst(p, pre), post),
    contramapFst: (p, pre) => M.dimap(p, pre, (output) => output),
    mapSnd: (p, post) => M.dimap(p, (input) => input, post),
  };
}

export const definition: DefinitionOf<Profunctor<HKT>> = {
  name: "Profunctor",
  parents: [],
  cores: { viaDimap: ["dimap"], viaContramapFstAndMapSnd: ["contramapFst", "mapSnd"] },
  derive: { Core: core },
  checks: { pre: aFunction, post: aFunction },
  Core: { dimap: ["p", "pre", "post"], contramapFst: ["p", "pre"], mapSnd: ["p", "post"] },
};
