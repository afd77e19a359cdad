import type { Either, HKT, Kind, Monad } from "@preface/specs";
import { definition } from "../covariant/monad.js";
import { demandModule } from "../mechanism/builders.js";
import { aModule, demand } from "../mechanism/checks.js";
import { proceed, type Rest, type Stop } from "./loop.js";
import { type Program, pure, typed } from "./nodes.js";

/** Runs a program from a first register. `finish` makes the result out of the place where it ended. */
export type Runner = (
  where: string,
  program: Program,
  register: unknown,
  finish: (stop: Stop) => unknown,
) => unknown;

/** For a program that makes no requests. */
export const runAlone: Runner = (where, program, register, finish) => {
  const stop = proceed(where, program, undefined, register);
  if (stop.reason === "Done") return finish(stop);
  throw new TypeError(`${where}: the program holds a step of another monad`);
};

/** Throws unless `M` is a whole Monad. Its Core alone would not do: running needs `tailRec`. */
export function demandMonad(where: string, M: unknown): void {
  demandModule(where, definition, M);
  demand(where, "the monad", aModule("a whole Monad, and not only its Core", "tailRec"), M);
}

/**
 * Runs a program inside the monad `M`. `toStep` turns each request into a step of `M`, whose value is the answer.
 * The loop is `M.tailRec`, which is safe at any length even where a chain of `M.bind` is not.
 */
export function runInside<G extends HKT>(M: Monad<G>, toStep: (request: never) => unknown): Runner {
  type Place = readonly [program: Program, rest: Rest, register: unknown];
  return (where, program, register, finish) => {
    const turn = (place: Place): Kind<G, Either<Place, unknown>> => {
      const stop = proceed(where, ...place);
      if (stop.reason !== "Request") return M.pure({ _tag: "Right", right: finish(stop) });
      return M.map(
        typed<Kind<G, unknown>>(toStep(typed<never>(stop.value))),
        (answer): Either<Place, unknown> => ({
          _tag: "Left",
          left: [pure(answer), stop.rest, stop.register],
        }),
      );
    };
    // Starting inside a bind keeps a lazy monad lazy: the program runs when it is run, and on each run.
    return M.bind(M.pure(undefined), () => M.tailRec<Place, unknown>([program, undefined, register], turn));
  };
}
