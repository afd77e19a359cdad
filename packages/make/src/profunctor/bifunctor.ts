import type { Bifunctor, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";

/** `bimap` gives the other two, and they give it. */
function core<F extends HKT>(M: Bifunctor.Core<F>): Bifunctor.Core<F> {
  return {
    bimap: (x, f, g) => M.mapSnd(M.mapFst(x, f), g),
    mapFst: (x, f) => M.bimap(x, f, (a) => a),
    mapSnd: (x, f) => M.bimap(x, (e) => e, f),
  };
}

function operation<F extends HKT>(M: Bifunctor.Core<F>): Bifunctor.Operation<F> {
  return {
    replaceFst: (x, b) => M.mapFst(x, () => b),
    replaceSnd: (x, b) => M.mapSnd(x, () => b),
  };
}

export const definition: DefinitionOf<Bifunctor<HKT>> = {
  name: "Bifunctor",
  parents: [],
  cores: { viaBimap: ["bimap"], viaMapFstAndMapSnd: ["mapFst", "mapSnd"] },
  derive: { Core: core, Operation: operation },
  Core: { bimap: ["x", "f", "g"], mapFst: ["x", "f"], mapSnd: ["x", "f"] },
  Operation: { replaceFst: ["x", "b"], replaceSnd: ["x", "b"] },
};
