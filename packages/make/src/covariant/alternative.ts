import type { Alternative, HKT } from "@preface/specs";
import * as Monoid from "../algebra/monoid.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Alt from "./alt.js";
import * as Applicative from "./applicative.js";
import * as Apply from "./apply.js";

type Module<F extends HKT> = Alternative.Core<F> & Alternative.Operation<F>;

/** Once its slots are filled, an Alternative is a Monoid. */
export function operation<F extends HKT>(M: Module<F>): Alternative.Operation<F> {
  return {
    ...Apply.operation(M),
    ...Alt.operation(M),
    times: (fa, n) => Monoid.operation<typeof fa>(M).times(fa, n),
    reduce: (items) => Monoid.operation<(typeof items)[0]>(M).reduce(items),
    guard: (condition) => (condition ? M.pure(undefined) : M.neutral),
  };
}

export function infix<F extends HKT>(M: Module<F>): Alternative.Infix<F> {
  return { ...Apply.infix(M), ...Alt.infix(M) };
}

export const definition: DefinitionOf<Alternative<HKT>> = {
  name: "Alternative",
  parents: [Applicative.definition, Alt.definition],
  cores: {
    viaPureAndApply: ["pure", "apply", "combine", "neutral"],
    viaPureMapAndProduct: ["pure", "map", "product", "combine", "neutral"],
    viaPureAndLift2: ["pure", "lift2", "combine", "neutral"],
  },
  derive: { Core: Applicative.core, Operation: operation, Infix: infix, Syntax: Applicative.syntax },
  checks: { condition: { expected: "a boolean", accepts: (value) => typeof value === "boolean" } },
  follows: { times: "timesNonEmpty", reduce: "reduceNonEmpty" },
  Core: { neutral: "value" },
  Operation: { times: ["fa", "n"], reduce: ["items"], guard: ["condition"] },
};
