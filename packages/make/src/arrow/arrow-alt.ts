import type { ArrowAlt, HKT } from "@preface/specs";
import * as Semigroup from "../algebra/semigroup.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Arrow from "./arrow.js";

type Module<F extends HKT> = ArrowAlt.Core<F> & ArrowAlt.Operation<F>;

/** The steps of any one type are a Semigroup, so its derivations serve here. */
export function operation<F extends HKT>(M: Module<F>): ArrowAlt.Operation<F> {
  return {
    ...Arrow.operation(M),
    timesNonEmpty: (p, n) => Semigroup.operation<typeof p>(M).timesNonEmpty(p, n),
    reduceNonEmpty: (items) => Semigroup.operation<(typeof items)[0]>(M).reduceNonEmpty(items),
  };
}

export function infix<F extends HKT>(M: Module<F>): ArrowAlt.Infix<F> {
  return { ...Arrow.infix(M), "<|>": M.combine };
}

export const definition: DefinitionOf<ArrowAlt<HKT>> = {
  name: "ArrowAlt",
  parents: [Arrow.definition],
  cores: {},
  derive: { Core: Arrow.core, Operation: operation, Infix: infix },
  // A getter, because a bundler keeps a top-level read of a property.
  get checks() {
    return { ...Semigroup.definition.checks };
  },
  Core: { combine: ["p", "q"] },
  Operation: { timesNonEmpty: ["p", "n"], reduceNonEmpty: ["nonEmpty"] },
  Infix: { "<|>": ["p", "q"] },
};
