import type { Contravariant, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";

export function operation<F extends HKT>(M: Contravariant.Core<F>): Contravariant.Operation<F> {
  return { replace: (c, x) => M.contramap(c, () => x) };
}

export function infix<F extends HKT>(M: Contravariant.Supplied<F>): Contravariant.Infix<F> {
  return {
    ">$<": (f, c) => M.contramap(c, f),
    ">&<": M.contramap,
    ">$": (x, c) => M.replace(c, x),
    "$<": M.replace,
  };
}

export const definition: DefinitionOf<Contravariant<HKT>> = {
  name: "Contravariant",
  parents: [],
  cores: { viaContramap: ["contramap"] },
  derive: { Operation: operation, Infix: infix },
  Core: { contramap: ["c", "f"] },
  Operation: { replace: ["c", "x"] },
  Infix: { ">$<": ["f", "c"], ">&<": ["c", "f"], ">$": ["x", "c"], "$<": ["c", "x"] },
};
