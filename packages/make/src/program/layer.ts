import type { HKT, Monad } from "@preface/specs";
import { programSteps } from "./instances.js";
import { request, typed } from "./nodes.js";
import { demandMonad, type Runner, runInside } from "./runners.js";

/**
 * A transformer's module: the monad of programs, `upper`, and the transformer's own `members`. A step of the
 * inner monad `M` is kept as a request, and running hands it back to `M`. `T` is the module's signature.
 */
export function layer<T, G extends HKT = HKT>(
  where: string,
  M: Monad<G>,
  members: (run: Runner) => object,
): T {
  demandMonad(where, M);
  return typed({ ...programSteps(M.singleShot), upper: request, ...members(runInside(M, (step) => step)) });
}
