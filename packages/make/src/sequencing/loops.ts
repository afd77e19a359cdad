import type { Either, HKT, Kind, Option } from "@preface/specs";
import { left, right } from "../mechanism/values/either.js";
import { burstSize, defer, type Looping } from "./bursts.js";

/** The values so far, newest first. It is never changed, so a step may continue many times. */
type Trail<A> = { readonly last: A; readonly before: Trail<A> } | undefined;

function inOrder<A>(trail: Trail<A>): A[] {
  const values: A[] = [];
  for (let rest = trail; rest; rest = rest.before) values.push(rest.last);
  return values.reverse();
}

/** Runs a step for each item in turn, and `add`s its value to the total. It goes on only if that step continues. */
export function foldInTurn<F extends HKT, A, B, T, E, R>(
  M: Looping<F>,
  items: readonly A[],
  initial: T,
  f: (total: T, a: A) => Kind<F, B, E, R>,
  add: (last: B, total: T) => T,
): Kind<F, T, E, R> {
  type Seed = readonly [index: number, total: T];
  const burst = (index: number, total: T, remaining: number): Kind<F, Either<Seed, T>, E, R> =>
    index < items.length && remaining > 0
      ? M.bind(f(total, items[index]), (b) => burst(index + 1, add(b, total), remaining - 1))
      : M.pure(index < items.length ? left<Seed>([index, total]) : right(total));
  const size = burstSize(M);
  return defer(M, () => M.tailRec<Seed, T, E, R>([0, initial], (seed) => burst(seed[0], seed[1], size)));
}

/** The values of the steps that `f` makes from the items, in turn. */
export function traverseInTurn<F extends HKT, A, B, E, R>(
  M: Looping<F>,
  items: readonly A[],
  f: (a: A) => Kind<F, B, E, R>,
): Kind<F, B[], E, R> {
  const trail = foldInTurn<F, A, B, Trail<B>, E, R>(
    M,
    items,
    undefined,
    (_, a) => f(a),
    (last, before) => ({ last, before }),
  );
  return M.map(trail, inOrder);
}

const mostTurns = 10_000_000;

/** Runs `attempt` until it gives None, and gives the values of the Somes. */
export function untilNone<F extends HKT, A, E, R>(
  M: Looping<F>,
  attempt: Kind<F, Option<A>, E, R>,
): Kind<F, A[], E, R> {
  type Seed = readonly [turns: number, trail: Trail<A>];
  type Turn = Kind<F, Either<Seed, Trail<A>>, E, R>;
  const burst = (turns: number, before: Trail<A>, remaining: number): Turn =>
    M.bind(attempt, (found): Turn => {
      if (found._tag === "None") return M.pure(right(before));
      if (turns === mostTurns) {
        throw new RangeError(
          `many: the step succeeded more than ${mostTurns} times in a row, so it probably never fails. ` +
            "A parser does that when it can succeed without consuming input",
        );
      }
      const trail = { last: found.value, before };
      return remaining > 1 ? burst(turns + 1, trail, remaining - 1) : M.pure(left<Seed>([turns + 1, trail]));
    });
  const size = burstSize(M);
  return M.map(
    M.tailRec<Seed, Trail<A>, E, R>([0, undefined], (seed) => burst(seed[0], seed[1], size)),
    inOrder,
  );
}
