import type { Choice, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import { mirrorEither } from "./mirror.js";
import * as Profunctor from "./profunctor.js";

function core<F extends HKT>(M: Choice.Core<F>): Choice.Core<F> {
  return {
    ...Profunctor.core(M),
    left: (p) => mirrorEither("Choice.left", M, M.right(p)),
    right: (p) => mirrorEither("Choice.right", M, M.left(p)),
  };
}

export const definition: DefinitionOf<Choice<HKT>> = {
  name: "Choice",
  parents: [Profunctor.definition],
  cores: { viaDimapAndLeft: ["dimap", "left"], viaDimapAndRight: ["dimap", "right"] },
  derive: { Core: core },
  Core: { left: ["p"], right: ["p"] },
};
