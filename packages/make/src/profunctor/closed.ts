import type { Closed, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Profunctor from "./profunctor.js";

function operation<F extends HKT>(M: Closed.Core<F>): Closed.Operation<F> {
  return { curry: (p) => M.contramapFst(M.closed(p), (first) => (second) => [first, second] as const) };
}

export const definition: DefinitionOf<Closed<HKT>> = {
  name: "Closed",
  parents: [Profunctor.definition],
  cores: { viaDimapAndClosed: ["dimap", "closed"] },
  derive: { Core: Profunctor.core, Operation: operation },
  Core: { closed: ["p"] },
  Operation: { curry: ["p"] },
};
