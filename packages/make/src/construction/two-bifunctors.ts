import type { Bifunctor, Functor, HKT, ProductF, SumF } from "@preface/specs";
import { left, right, route } from "../mechanism/values/either.js";
import { halves } from "../profunctor/sides.js";

// The cores of a Bifunctor that is made of two modules.

export function product<F extends HKT, G extends HKT>(
  F: Bifunctor.Core<F>,
  G: Bifunctor.Core<G>,
): Bifunctor.WithBimap<ProductF<F, G>> {
  return {
    bimap: (pair, f, g) => {
      const [x, y] = halves("Bifunctor.product", pair);
      return [F.bimap(x, f, g), G.bimap(y, f, g)];
    },
  };
}

export function sum<F extends HKT, G extends HKT>(
  F: Bifunctor.Core<F>,
  G: Bifunctor.Core<G>,
): Bifunctor.WithBimap<SumF<F, G>> {
  return {
    bimap: (either, f, g) =>
      route(
        "Bifunctor.sum",
        either,
        (x) => left(F.bimap(x, f, g)),
        (y) => right(G.bimap(y, f, g)),
      ),
  };
}

export function functorsProduct<F extends HKT, G extends HKT, E>(
  F: Functor.Core<F>,
  G: Functor.Core<G>,
): Bifunctor.WithBimap<Bifunctor.FunctorsProduct<F, G, E>> {
  return {
    bimap: (pair, f, g) => {
      const [x, y] = halves("Bifunctor.fromFunctorsProduct", pair);
      return [F.map(x, f), G.map(y, g)];
    },
  };
}

export function functorsSum<F extends HKT, G extends HKT, E>(
  F: Functor.Core<F>,
  G: Functor.Core<G>,
): Bifunctor.WithBimap<Bifunctor.FunctorsSum<F, G, E>> {
  return {
    bimap: (either, f, g) =>
      route(
        "Bifunctor.fromFunctorsSum",
        either,
        (x) => left(F.map(x, f)),
        (y) => right(G.map(y, g)),
      ),
  };
}
