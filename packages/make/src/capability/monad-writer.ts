import type { HKT, MonadWriter } from "@preface/specs";
import * as Monad from "../covariant/monad.js";
import type { DefinitionOf } from "../mechanism/definition.js";

function operation<F extends HKT, W>(
  M: MonadWriter.Core<F, W> & MonadWriter<F, W>["Operation"],
): MonadWriter<F, W>["Operation"] {
  return {
    ...Monad.operation(M),
    listens: (m, f) => M.map(M.listen(m), ([a, log]) => [a, f(log)]),
    censor: (m, f) => M.pass(M.map(m, (a) => [a, f] as const)),
    writer: (value, log) => M.replace(M.tell(log), value),
  };
}

export const definition: DefinitionOf<MonadWriter<HKT, unknown>> = {
  name: "MonadWriter",
  parents: [Monad.definition],
  cores: { viaPureAndBind: ["pure", "bind", "tell", "listen", "pass"] },
  derive: { Core: Monad.core, Operation: operation, Infix: Monad.infix, Syntax: Monad.syntax },
  follows: { writer: "replace" },
  Core: { tell: ["log"], listen: ["m"], pass: ["m"] },
  Operation: { listens: ["m", "f"], censor: ["m", "f"], writer: ["value", "log"] },
};
