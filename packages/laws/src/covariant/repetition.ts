import type { MonadPlus } from "@preface/specs";
import * as fc from "fast-check";
import { functionOf } from "../runner/generated.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { call, type Use, use } from "../runner/suite.js";
import type { Given } from "./given.js";

type Module = MonadPlus<SubjectF>;

/**
 * `m`, made to give up after some successes. A generated step may never fail, and `many` of it would never end.
 * In a strict monad a step is a finished value, which no count can change: there it gives up at once.
 */
function limited(M: Module, m: Subject, times: number, run: (step: Subject) => Subject): Subject {
  let lazy = true;
  M.bind(M.pure(undefined), () => {
    lazy = false;
    return M.pure(undefined);
  });
  if (!lazy) return run(M.bind(m, () => M.neutral));
  return M.bind(M.pure(undefined), () => {
    let left = times;
    return run(M.bind(m, (a) => (left-- > 0 ? M.pure(a) : M.neutral)));
  });
}

export function repetition({ a, fa: m, of }: Given): Record<string, Use> {
  const times = fc.nat(3);
  const repeated = (name: "many" | "many1"): Use =>
    use(`${name}(m), where m gives up after some times`, { m, times }, (M: Module, { m, times }) =>
      limited(M, m, times, M[name]),
    );
  const separated = (name: "sepBy" | "sepBy1"): Use =>
    use(
      `${name}(m, separator), where separator gives up after some times`,
      { m, separator: m, times },
      (M: Module, { m, separator, times }) =>
        limited(M, separator, times, (step) => M.Operation[name](m, step)),
    );
  return {
    optional: call({ m }),
    many: repeated("many"),
    many1: repeated("many1"),
    sepBy: separated("sepBy"),
    sepBy1: separated("sepBy1"),
    chainLeft: use(
      "chainLeft(m, operator), where m gives up after some times",
      { m, operator: of(functionOf(2, a)), times },
      (M: Module, { m, operator, times }) => limited(M, m, times, (step) => M.chainLeft(step, operator)),
    ),
  };
}
