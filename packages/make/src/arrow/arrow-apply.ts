import type { ArrowApply, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Arrow from "./arrow.js";

// What follows from `apply` is a Monad, and `Make.Monad.fromArrowApply` builds that.
export const definition: DefinitionOf<ArrowApply<HKT>> = {
  name: "ArrowApply",
  parents: [Arrow.definition],
  cores: {},
  derive: { Core: Arrow.core, Operation: Arrow.operation, Infix: Arrow.infix },
  Core: { apply: [] },
};
