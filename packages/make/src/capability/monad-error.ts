import type { HKT, MonadError, Result } from "@preface/specs";
import * as Monad from "../covariant/monad.js";
import { aFunction, aResult, aString } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import { together } from "../mechanism/values/together.js";
import { closingGenVia } from "../sequencing/closing-gen.js";
import { catchTag, mapError, type Step, toResult } from "./recovery.js";

type Module<F extends HKT> = MonadError.Core<F> & MonadError<F>["Operation"];

function bracket<F extends HKT>(
  M: Module<F>,
  acquire: Step<F>,
  use: (resource: unknown) => Step<F>,
  release: (resource: unknown, ending: Result<unknown, unknown>) => Step<F>,
): Step<F> {
  return M.bind(acquire, (resource) =>
    M.bind(M.toResult(use(resource)), (ending) => {
      const released = M.mapError(release(resource, ending), (error) => {
        if (ending._tag === "Error") throw together([ending.error, error]);
        return error;
      });
      return M.bind(released, () => M.fromResult(ending));
    }),
  );
}

function operation<F extends HKT>(M: Module<F>): MonadError<F>["Operation"] {
  const rules = {
    mapError: (m: Step<F>, f: () => unknown) => mapError(M, m, f),
    tapError: (m: Step<F>, f: () => Step<F>) =>
      M.orElse(m, (error) => M.bind(M.tap(M.pure(error), f), M.error)),
    catchTag: (m: Step<F>, tag: string, f: () => Step<F>) => catchTag(M, m, tag, f),
    fromResult: (result: Result<unknown, unknown>) =>
      result._tag === "Ok" ? M.pure(result.value) : M.error(result.error),
    toResult: (m: Step<F>) => toResult(M, m),
    ensuring: (m: Step<F>, cleanUp: Step<F>) =>
      M.bracket(
        M.pure(undefined),
        () => m,
        () => cleanUp,
      ),
    bracket: (acquire: Step<F>, use: () => Step<F>, release: () => Step<F>) =>
      bracket(M, acquire, use, release),
  };
  return { ...Monad.operation(M), ...(rules as MonadError.Recovering<F>) };
}

function syntax<F extends HKT>(M: Module<F> & MonadError.Syntax<F>): MonadError.Syntax<F> {
  // Where a step may continue again, a failure does not mean that the block is over.
  return { ...Monad.syntax(M), ...(M.singleShot && { gen: closingGenVia(M) }) };
}

export const definition: DefinitionOf<MonadError<HKT, unknown>> = {
  name: "MonadError",
  parents: [Monad.definition],
  cores: { viaPureAndBind: ["pure", "bind", "error", "orElse"] },
  derive: { Core: Monad.core, Operation: operation, Infix: Monad.infix, Syntax: syntax },
  checks: { tag: aString, result: aResult, use: aFunction, release: aFunction },
  follows: { tapError: "tap", ensuring: "bracket" },
  Core: { error: ["error"], orElse: ["m", "f"] },
  Operation: {
    mapError: ["m", "f"],
    tapError: ["m", "f"],
    catchTag: ["m", "tag", "f"],
    fromResult: ["result"],
    toResult: ["m"],
    ensuring: ["m", "cleanUp"],
    bracket: ["acquire", "use", "release"],
  },
  Syntax: { gen: ["f"] },
};
