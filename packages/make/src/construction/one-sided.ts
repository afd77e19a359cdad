import type * as Specs from "@preface/specs";
import type { HKT } from "@preface/specs";

// The cores that move between one parameter and two. Join ties both to one type, Joker uses only the second, and
// Clown only the first.

export function join<F extends HKT>(F: Specs.Bifunctor.Core<F>): Specs.Functor.WithMap<Specs.JoinF<F>> {
  return { map: (x, f) => F.bimap(x, f, f) };
}

export function jokerBifunctor<F extends HKT, E>(
  F: Specs.Functor.Core<F>,
): Specs.Bifunctor.WithMapFstAndMapSnd<Specs.JokerBifunctorF<F, E>> {
  return { mapFst: (x) => x, mapSnd: (x, f) => F.map(x, f) };
}

export function jokerProfunctor<F extends HKT, R>(
  F: Specs.Functor.Core<F>,
): Specs.Profunctor.WithContramapFstAndMapSnd<Specs.JokerProfunctorF<F, R>> {
  return { contramapFst: (p) => p, mapSnd: (p, post) => F.map(p, post) };
}

export function clownBifunctor<F extends HKT, E>(
  F: Specs.Functor.Core<F>,
): Specs.Bifunctor.WithMapFstAndMapSnd<Specs.ClownBifunctorF<F, E>> {
  return { mapFst: (x, f) => F.map(x, f), mapSnd: (x) => x };
}

export function clownProfunctor<C extends HKT, A>(
  C: Specs.Contravariant.Core<C>,
): Specs.Profunctor.WithContramapFstAndMapSnd<Specs.ClownProfunctorF<C, A>> {
  return { contramapFst: (p, pre) => C.contramap(p, pre), mapSnd: (p) => p };
}
