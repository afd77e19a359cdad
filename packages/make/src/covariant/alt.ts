import type { Alt, HKT } from "@preface/specs";
import * as Semigroup from "../algebra/semigroup.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Functor from "./functor.js";

type Module<F extends HKT> = Alt.Core<F> & Alt.Operation<F>;

/** Once its slots are filled, an Alt is a Semigroup. */
export function operation<F extends HKT>(M: Module<F>): Alt.Operation<F> {
  return {
    ...Functor.operation(M),
    timesNonEmpty: (fa, n) => Semigroup.operation<typeof fa>(M).timesNonEmpty(fa, n),
    reduceNonEmpty: (items) => Semigroup.operation<(typeof items)[0]>(M).reduceNonEmpty(items),
  };
}

export function infix<F extends HKT>(M: Module<F>): Alt.Infix<F> {
  return { ...Functor.infix(M), "<|>": M.combine };
}

export const definition: DefinitionOf<Alt<HKT>> = {
  name: "Alt",
  parents: [Functor.definition],
  cores: { viaMapAndCombine: ["map", "combine"] },
  derive: { Operation: operation, Infix: infix, Syntax: Functor.syntax },
  get checks() {
    return { ...Semigroup.definition.checks };
  },
  Core: { combine: ["fa", "fb"] },
  Operation: { timesNonEmpty: ["fa", "n"], reduceNonEmpty: ["nonEmpty"] },
  Infix: { "<|>": ["fa", "fb"] },
};
