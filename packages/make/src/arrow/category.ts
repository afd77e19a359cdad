import type { Category, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Semigroupoid from "./semigroupoid.js";

// Nothing more follows from `id`, so a Category derives what a Semigroupoid does.
export const definition: DefinitionOf<Category<HKT>> = {
  name: "Category",
  parents: [Semigroupoid.definition],
  cores: { viaIdAndCompose: ["id", "compose"] },
  derive: { Operation: Semigroupoid.operation, Infix: Semigroupoid.infix },
  Core: { id: [] },
};
