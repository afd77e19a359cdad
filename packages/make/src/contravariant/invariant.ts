import { aFunction } from "../mechanism/checks.js";
import type { Definition } from "../mechanism/definition.js";

export const definition: Definition = {
  name: "Invariant",
  parents: [],
  cores: { viaInvmap: ["invmap"] },
  derive: {},
  checks: { to: aFunction, from: aFunction },
  Core: { invmap: "(fx, to, from)" },
};
