import type { ArrowChoice, HKT } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import { mirrorEither } from "../profunctor/mirror.js";
import { untag } from "../profunctor/sides.js";
import * as Arrow from "./arrow.js";

type Core<F extends HKT> = ArrowChoice.Core<F>;
type Module<F extends HKT> = Core<F> & ArrowChoice.Operation<F>;

/** `left` and `choose` are to an Either what `fst` and `split` are to a pair. */
function core<F extends HKT>(M: Core<F>): Omit<Core<F>, "id" | "compose" | "arrow"> {
  return {
    ...Arrow.core(M),
    left: (p) => M.choose(p, M.id()),
    choose: (p, q) =>
      M.compose(mirrorEither("ArrowChoice.choose", Arrow.asProfunctor(M), M.left(q)), M.left(p)),
  };
}

function operation<F extends HKT>(M: Module<F>): ArrowChoice.Operation<F> {
  return {
    ...Arrow.operation(M),
    right: (p) => M.choose(M.id(), p),
    fanIn: (p, q) => M.postComposeLeftToRight(M.choose(p, q), untag),
  };
}

function infix<F extends HKT>(M: Module<F>): ArrowChoice.Infix<F> {
  return { ...Arrow.infix(M), "+++": M.choose, "|||": M.fanIn };
}

export const definition: DefinitionOf<ArrowChoice<HKT>> = {
  name: "ArrowChoice",
  parents: [Arrow.definition],
  cores: {},
  derive: { Core: core, Operation: operation, Infix: infix },
  Core: { left: ["p"], choose: ["p", "q"] },
  Operation: { right: ["p"], fanIn: ["p", "q"] },
  Infix: { "+++": ["p", "q"], "|||": ["p", "q"] },
};
