import type { Divisible, HKT, Contravariant as Weaker } from "@preface/specs";
import { type DefinitionOf, onEachRead } from "../mechanism/definition.js";
import * as Contravariant from "./contravariant.js";

export function core<F extends HKT>(M: Divisible.Core<F>): Weaker.Core<F> {
  return { contramap: (c, f) => M.divide(c, M.conquer, (input) => [f(input), undefined]) };
}

export function operation<F extends HKT>(M: Divisible.Core<F>): Divisible.Operation<F> {
  return {
    ...Contravariant.operation(M),
    divided: (c, d) => M.divide(c, d, (pair) => pair),
    conquered: onEachRead(() => M.conquer),
    feedLeft: (c, d) => M.divide(c, d, (x) => [x, undefined]),
    feedRight: (c, d) => M.divide(c, d, (y) => [undefined, y]),
  };
}

export function infix<F extends HKT>(M: Divisible.Supplied<F>): Divisible.Infix<F> {
  return { ...Contravariant.infix(M), ">*<": M.divided, ">*": M.feedLeft, "*<": M.feedRight };
}

export const definition: DefinitionOf<Divisible<HKT>> = {
  name: "Divisible",
  parents: [Contravariant.definition],
  cores: {
    viaDivideAndConquer: ["divide", "conquer"],
    viaContramapAndDivideAndConquer: ["contramap", "divide", "conquer"],
  },
  derive: { Core: core, Operation: operation, Infix: infix },
  Core: { divide: ["c", "d", "f"], conquer: "value" },
  Operation: { divided: ["c", "d"], conquered: "value", feedLeft: ["c", "d"], feedRight: ["c", "d"] },
  Infix: { ">*<": ["c", "d"], ">*": ["c", "d"], "*<": ["c", "d"] },
};
