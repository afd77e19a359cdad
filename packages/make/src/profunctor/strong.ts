import type { HKT, Kind, Strong } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import { mirrorPair } from "./mirror.js";
import * as Profunctor from "./profunctor.js";
import { twice } from "./sides.js";

function core<F extends HKT>(M: Strong.Core<F>): Strong.Core<F> {
  return {
    ...Profunctor.core(M),
    fst: (p) => mirrorPair("Strong.fst", M, M.snd(p)),
    snd: (p) => mirrorPair("Strong.snd", M, M.fst(p)),
  };
}

function operation<F extends HKT>(M: Strong.Core<F>): Strong.Operation<F> {
  return {
    uncurry: (p) => M.mapSnd(M.fst(p), ([f, second]) => f(second)),
    strong: <In, Out, Out2, E>(
      p: Kind<F, Out, E, In>,
      f: (input: In, output: Out) => Out2,
    ): Kind<F, Out2, E, In> =>
      M.dimap(M.snd<In, Out, In, E>(p), twice<In>, ([input, output]) => f(input, output)),
  };
}

export const definition: DefinitionOf<Strong<HKT>> = {
  name: "Strong",
  parents: [Profunctor.definition],
  cores: { viaDimapAndFst: ["dimap", "fst"], viaDimapAndSnd: ["dimap", "snd"] },
  derive: { Core: core, Operation: operation },
  Core: { fst: ["p"], snd: ["p"] },
  Operation: { uncurry: ["p"], strong: ["p", "f"] },
};
