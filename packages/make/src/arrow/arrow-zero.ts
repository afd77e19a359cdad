import type { ArrowZero, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Arrow from "./arrow.js";

// Nothing follows from `neutral` until there is a `combine` too: see ArrowPlus.
export const definition: DefinitionOf<ArrowZero<HKT>> = {
  name: "ArrowZero",
  parents: [Arrow.definition],
  cores: {},
  derive: { Core: Arrow.core, Operation: Arrow.operation, Infix: Arrow.infix },
  Core: { neutral: "value" },
};
