import type { HKT, Semigroupoid } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";

type Module<F extends HKT> = Semigroupoid.Core<F> & Semigroupoid.Operation<F>;

export function operation<F extends HKT>(M: Module<F>): Semigroupoid.Operation<F> {
  return {
    composeRightToLeft: M.compose,
    composeLeftToRight: (p, q) => M.compose(q, p),
  };
}

export function infix<F extends HKT>(M: Module<F>): Semigroupoid.Infix<F> {
  return {
    "%": M.compose,
    "<%": M.composeRightToLeft,
    "<<<": M.composeRightToLeft,
    "%>": M.composeLeftToRight,
    ">>>": M.composeLeftToRight,
  };
}

export const definition: DefinitionOf<Semigroupoid<HKT>> = {
  name: "Semigroupoid",
  parents: [],
  cores: { viaCompose: ["compose"] },
  derive: { Operation: operation, Infix: infix },
  Core: { compose: ["p", "q"] },
  Operation: { composeRightToLeft: ["p", "q"], composeLeftToRight: ["p", "q"] },
  Infix: { "%": ["p", "q"], "<%": ["p", "q"], "<<<": ["p", "q"], "%>": ["p", "q"], ">>>": ["p", "q"] },
};
