import type * as Specs from "@preface/specs";
import type { CompositionF, HKT } from "@preface/specs";

// The cores of an `F` that holds `G`s. There is none for Bind or Monad: two monads need not make a monad.

export function functor<F extends HKT, G extends HKT>(
  F: Specs.Functor.Core<F>,
  G: Specs.Functor.Core<G>,
): Specs.Functor.WithMap<CompositionF<F, G>> {
  return { map: (fga, f) => F.map(fga, (ga) => G.map(ga, f)) };
}

export function alt<F extends HKT, G extends HKT>(
  F: Specs.Alt.Core<F>,
  G: Specs.Functor.Core<G>,
): Specs.Alt.WithMapAndCombine<CompositionF<F, G>> {
  return { ...functor(F, G), combine: (fga, fgb) => F.combine(fga, fgb) };
}

export function apply<F extends HKT, G extends HKT>(
  F: Specs.Apply.Core<F>,
  G: Specs.Apply.Core<G>,
): Specs.Apply.WithMapAndLift2<CompositionF<F, G>> {
  return { ...functor(F, G), lift2: (fga, fgb, f) => F.lift2(fga, fgb, (ga, gb) => G.lift2(ga, gb, f)) };
}

export function applicative<F extends HKT, G extends HKT>(
  F: Specs.Applicative.Core<F>,
  G: Specs.Applicative.Core<G>,
): Specs.Applicative.WithPureAndLift2<CompositionF<F, G>> {
  return { ...apply(F, G), pure: (a) => F.pure(G.pure(a)) };
}

export function alternative<F extends HKT, G extends HKT>(
  F: Specs.Alternative.Core<F>,
  G: Specs.Applicative.Core<G>,
): Specs.Alternative.WithPureAndLift2<CompositionF<F, G>> {
  return {
    ...applicative(F, G),
    combine: alt(F, G).combine,
    get neutral() {
      return F.neutral;
    },
  };
}

export function selective<F extends HKT, G extends HKT>(
  F: Specs.Applicative.Core<F>,
  G: Specs.Selective.Core<G>,
): Specs.Selective.WithPureAndSelect<CompositionF<F, G>> {
  return { ...applicative(F, G), select: (fge, fgf) => F.lift2(fge, fgf, (ge, gf) => G.select(ge, gf)) };
}

export function foldable<F extends HKT, G extends HKT>(
  F: Specs.Foldable.Core<F>,
  G: Specs.Foldable.Core<G>,
): Specs.Foldable.WithFoldRight<CompositionF<F, G>> {
  return {
    foldRight: (fga, initial, f) => F.foldRight(fga, initial, (ga, rest) => G.foldRight(ga, rest, f)),
  };
}
