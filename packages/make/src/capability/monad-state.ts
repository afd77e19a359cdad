import type { HKT, Kind, Monad as MonadSpec, MonadState, Pair } from "@preface/specs";
import * as Monad from "../covariant/monad.js";
import { aPair, demand } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";

/** `state(f)`. `name` is the module's, for the message when `f` gives no pair. */
export function state<F extends HKT, S, A>(
  name: string,
  M: MonadState.Holding<F, S> & Pick<MonadSpec.Core<F>, "bind" | "map">,
  f: (state: S) => Pair<A, S>,
): Kind<F, A> {
  return M.bind(M.get, (before) => {
    const pair = f(before);
    if (!aPair.accepts(pair)) demand(`${name}.state(f)`, "what f gives", aPair, pair);
    return M.map(M.set(pair[1]), () => pair[0]);
  });
}

function operation<F extends HKT, S>(
  M: MonadState.Core<F, S> & MonadState<F, S>["Operation"],
): MonadState<F, S>["Operation"] {
  return {
    ...Monad.operation(M),
    gets: (f) => M.map(M.get, f),
    modify: (f) => M.bind(M.get, (before) => M.set(f(before))),
    state: (f) => state("MonadState", M, f),
  };
}

export const definition: DefinitionOf<MonadState<HKT, unknown>> = {
  name: "MonadState",
  parents: [Monad.definition],
  cores: { viaPureAndBind: ["pure", "bind", "get", "set"] },
  derive: { Core: Monad.core, Operation: operation, Infix: Monad.infix, Syntax: Monad.syntax },
  Core: { get: "value", set: ["state"] },
  Operation: { gets: ["f"], modify: ["f"], state: ["f"] },
};
