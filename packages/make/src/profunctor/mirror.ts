import type { Either, HKT, Kind, Pair, Profunctor } from "@preface/specs";
import { swapEither, swapPair } from "./sides.js";

// What works on one side works on the other: swap the sides on the way in, and again on the way out.

export type Dimap<F extends HKT> = Pick<Profunctor.Core<F>, "dimap" | "~hkt">;

export function mirrorPair<F extends HKT, A, B, C, D, E>(
  where: string,
  { dimap }: Dimap<F>,
  p: Kind<F, Pair<C, D>, E, Pair<A, B>>,
): Kind<F, Pair<D, C>, E, Pair<B, A>> {
  return dimap(
    p,
    (input: Pair<B, A>) => swapPair(where, input),
    (output) => swapPair(where, output),
  );
}

export function mirrorEither<F extends HKT, A, B, C, D, E>(
  where: string,
  { dimap }: Dimap<F>,
  p: Kind<F, Either<C, D>, E, Either<A, B>>,
): Kind<F, Either<D, C>, E, Either<B, A>> {
  return dimap(
    p,
    (input: Either<B, A>) => swapEither(where, input),
    (output) => swapEither(where, output),
  );
}
