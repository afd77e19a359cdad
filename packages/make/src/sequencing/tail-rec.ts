import type { Either, HKT, Kind, Monad } from "@preface/specs";
import { type Check, demand, type Tagged } from "../mechanism/checks.js";

/** What each turn of a `tailRec` loop must give. */
export const aTurn: Check = {
  expected: "a Left (go on) or a Right (stop)",
  accepts: (value) => (value as Tagged)?._tag === "Left" || (value as Tagged)?._tag === "Right",
};

/**
 * A loop for any monad. Binding one turn after another would nest as deep as the loop is long, so turns are
 * grouped in bursts of 1, 2, 4, …, each made of two half-bursts. The depth is then log n.
 */
export function tailRec<F extends HKT, S, A, E, R>(
  M: Monad.Core<F>,
  seed: S,
  turn: (seed: S) => Kind<F, Either<S, A>, E, R>,
): Kind<F, A, E, R> {
  const burst = (level: number, from: S): Kind<F, Either<S, A>, E, R> =>
    level === 0
      ? turn(from)
      : M.bind(
          burst(level - 1, from),
          (next): Kind<F, Either<S, A>, E, R> =>
            next?._tag === "Left" ? burst(level - 1, next.left) : M.pure(next),
        );
  const loop = (level: number, from: S): Kind<F, A, E, R> =>
    M.bind(burst(level, from), (next): Kind<F, A, E, R> => {
      if (next?._tag === "Left") return loop(level + 1, next.left);
      demand("tailRec", "the value of each turn", aTurn, next);
      return M.pure(next.right);
    });
  return loop(0, seed);
}
