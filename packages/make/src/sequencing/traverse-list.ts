import type { Either, HKT, Kind, Monad } from "@preface/specs";

/** The values so far, newest first. It is never changed, so a step may continue many times. */
type Trail<B> = readonly [last: B, before: Trail<B>] | undefined;

function inOrder<B>(trail: Trail<B>): B[] {
  const values: B[] = [];
  for (let rest = trail; rest; rest = rest[1]) values.push(rest[0]);
  return values.reverse();
}

/** Runs `f` on each item in turn. The next call is made only if the last step continued. */
export function traverseInTurn<G extends HKT, A, B, E, R>(
  M: Monad<G>,
  items: readonly A[],
  f: (a: A) => Kind<G, B, E, R>,
): Kind<G, B[], E, R> {
  type Seed = readonly [index: number, trail: Trail<B>];
  const turn = ([index, trail]: Seed): Kind<G, Either<Seed, B[]>, E, R> =>
    index === items.length
      ? M.pure({ _tag: "Right", right: inOrder(trail) })
      : M.map(f(items[index]), (b): Either<Seed, B[]> => ({ _tag: "Left", left: [index + 1, [b, trail]] }));
  // Starting inside a bind keeps a lazy monad lazy: `f` is called when it is run, and on each run.
  return M.bind(M.pure(undefined), () => M.tailRec<Seed, B[], E, R>([0, undefined], turn));
}
