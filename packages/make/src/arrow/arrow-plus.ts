import type { ArrowPlus, HKT } from "@preface/specs";
import * as Monoid from "../algebra/monoid.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Arrow from "./arrow.js";
import * as ArrowAlt from "./arrow-alt.js";
import * as ArrowZero from "./arrow-zero.js";

/** The steps of any one type are a Monoid, so its derivations serve here. */
function operation<F extends HKT>(M: ArrowPlus.Core<F> & ArrowPlus.Operation<F>): ArrowPlus.Operation<F> {
  return {
    ...ArrowAlt.operation(M),
    times: (p, n) => Monoid.operation<typeof p>(M).times(p, n),
    reduce: (items) => Monoid.operation<(typeof items)[0]>(M).reduce(items),
  };
}

export const definition: DefinitionOf<ArrowPlus<HKT>> = {
  name: "ArrowPlus",
  parents: [ArrowZero.definition, ArrowAlt.definition],
  cores: {},
  derive: { Core: Arrow.core, Operation: operation, Infix: ArrowAlt.infix },
  Operation: { times: ["p", "n"], reduce: ["items"] },
};
