import type * as Specs from "@preface/specs";
import type { HKT, SumF } from "@preface/specs";
import { left, right, route } from "../mechanism/values/either.js";

// The cores of an `F` in a Left or a `G` in a Right. Nothing stronger exists: a Left cannot merge with a Right.

const where = "A module built by sum";

export function functor<F extends HKT, G extends HKT>(
  F: Specs.Functor.Core<F>,
  G: Specs.Functor.Core<G>,
): Specs.Functor.WithMap<SumF<F, G>> {
  return {
    map: (u, f) =>
      route(
        where,
        u,
        (fa) => left(F.map(fa, f)),
        (ga) => right(G.map(ga, f)),
      ),
  };
}

export function foldable<F extends HKT, G extends HKT>(
  F: Specs.Foldable.Core<F>,
  G: Specs.Foldable.Core<G>,
): Specs.Foldable.WithFoldRight<SumF<F, G>> {
  return {
    foldRight: (u, initial, f) =>
      route(
        where,
        u,
        (fa) => F.foldRight(fa, initial, f),
        (ga) => G.foldRight(ga, initial, f),
      ),
  };
}
