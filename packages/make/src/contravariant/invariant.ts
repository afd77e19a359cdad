import type { HKT, Invariant } from "@preface/specs";
import { aFunction } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";

export const definition: DefinitionOf<Invariant<HKT>> = {
  name: "Invariant",
  parents: [],
  cores: { viaInvmap: ["invmap"] },
  derive: {},
  checks: { to: aFunction, from: aFunction },
  Core: { invmap: ["fx", "to", "from"] },
};
