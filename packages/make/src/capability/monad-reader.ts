import type { HKT, MonadReader } from "@preface/specs";
import * as Monad from "../covariant/monad.js";
import type { DefinitionOf } from "../mechanism/definition.js";

function operation<F extends HKT>(
  M: MonadReader.Core<F> & MonadReader<F>["Operation"],
): MonadReader<F>["Operation"] {
  return { ...Monad.operation(M), asks: <A, R>(f: (environment: R) => A) => M.map(M.ask<R>(), f) };
}

export const definition: DefinitionOf<MonadReader<HKT, unknown>> = {
  name: "MonadReader",
  parents: [Monad.definition],
  cores: { viaPureAndBind: ["pure", "bind", "ask", "local"] },
  derive: { Core: Monad.core, Operation: operation, Infix: Monad.infix, Syntax: Monad.syntax },
  Core: { ask: [], local: ["m", "f"] },
  Operation: { asks: ["f"] },
};
