import type * as Specs from "@preface/specs";
import type { CokleisliBifunctorF, CokleisliF, HKT } from "@preface/specs";
import { halves } from "../profunctor/sides.js";

// The cores of functions that take a `W`. Each asks no more of `W` than it needs.

export function bifunctor<C extends HKT, A, E>(
  C: Specs.Contravariant.Core<C>,
): Specs.Bifunctor.WithBimap<CokleisliBifunctorF<C, A, E>> {
  return { bimap: (x, f, g) => (consumer) => g(x(C.contramap(consumer, f))) };
}

export function profunctor<W extends HKT, E, R>(
  W: Specs.Functor.Core<W>,
): Specs.Profunctor.Core<CokleisliF<W, E, R>> {
  return {
    dimap: (p, pre, post) => (w) => post(p(W.map(w, pre))),
    contramapFst: (p, pre) => (w) => p(W.map(w, pre)),
    mapSnd: (p, post) => (w) => post(p(w)),
  };
}

export function closed<W extends HKT, E, R>(
  W: Specs.Functor.Core<W>,
): Specs.Closed.WithDimapAndClosed<CokleisliF<W, E, R>> {
  return { ...profunctor<W, E, R>(W), closed: (p) => (w) => (x) => p(W.map(w, (f) => f(x))) };
}

export function strong<W extends HKT, E, R>(
  W: Specs.Comonad.Core<W>,
): Specs.Strong.WithDimapAndFst<CokleisliF<W, E, R>> {
  return {
    ...profunctor<W, E, R>(W),
    fst: (p) => (w) => [p(W.map(w, (pair) => halves("Cokleisli.fst", pair)[0])), W.extract(w)[1]],
  };
}

export function category<W extends HKT, E, R>(
  W: Specs.Comonad.Core<W>,
): Specs.Category.WithIdAndCompose<CokleisliF<W, E, R>> {
  return { id: () => (w) => W.extract(w), compose: (p, q) => (w) => p(W.extend(w, q)) };
}

export function arrow<W extends HKT, E, R>(
  W: Specs.Comonad.Core<W>,
): Specs.Arrow.WithArrowAndFst<CokleisliF<W, E, R>> {
  return { ...category<W, E, R>(W), fst: strong<W, E, R>(W).fst, arrow: (f) => (w) => f(W.extract(w)) };
}
