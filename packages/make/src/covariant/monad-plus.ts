import type { HKT, MonadPlus } from "@preface/specs";
import type { Definition } from "../mechanism/definition.js";
import * as Alternative from "./alternative.js";
import * as Bind from "./bind.js";
import * as Monad from "./monad.js";

type Module<F extends HKT> = MonadPlus.Core<F> & MonadPlus.Operation<F>;

export function operation<F extends HKT>(M: Module<F>): MonadPlus.Operation<F> {
  return {
    ...Monad.operation(M),
    ...Alternative.operation(M),
    filter: (m, f) => M.bind(m, (a) => (f(a) ? M.pure(a) : M.neutral)),
  };
}

export function infix<F extends HKT>(M: Module<F>): MonadPlus.Infix<F> {
  return { ...Bind.infix(M), ...Alternative.infix(M) };
}

export const definition: Definition = {
  name: "MonadPlus",
  parents: [Monad.definition, Alternative.definition],
  cores: {
    viaBind: ["pure", "bind", "combine", "neutral"],
    viaMapAndJoin: ["pure", "map", "join", "combine", "neutral"],
    viaKleisliComposition: ["pure", "composeLeftToRight", "combine", "neutral"],
  },
  derive: { Core: Monad.core, Operation: operation, Infix: infix, Syntax: Monad.syntax },
  Operation: { filter: "(m, f)" },
};
