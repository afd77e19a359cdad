import type * as Specs from "@preface/specs";
import type { HKT, ProductF } from "@preface/specs";
import { aPair, demand } from "../mechanism/checks.js";

// The cores of an `F` and a `G` in a pair. Each member works on the two halves separately.

function checked<P>(pair: P): P {
  demand("A module built by product", "each of its values", aPair, pair);
  return pair;
}

const first = <A>(pair: readonly [A, unknown]): A => checked(pair)[0];
const second = <B>(pair: readonly [unknown, B]): B => checked(pair)[1];

export function functor<F extends HKT, G extends HKT>(
  F: Specs.Functor.Core<F>,
  G: Specs.Functor.Core<G>,
): Specs.Functor.WithMap<ProductF<F, G>> {
  return { map: (u, f) => [F.map(first(u), f), G.map(second(u), f)] };
}

export function alt<F extends HKT, G extends HKT>(
  F: Specs.Alt.Core<F>,
  G: Specs.Alt.Core<G>,
): Specs.Alt.WithMapAndCombine<ProductF<F, G>> {
  return {
    ...functor(F, G),
    combine: (u, v) => [F.combine(first(u), first(v)), G.combine(second(u), second(v))],
  };
}

export function apply<F extends HKT, G extends HKT>(
  F: Specs.Apply.Core<F>,
  G: Specs.Apply.Core<G>,
): Specs.Apply.WithMapAndLift2<ProductF<F, G>> {
  return {
    ...functor(F, G),
    lift2: (u, v, f) => [F.lift2(first(u), first(v), f), G.lift2(second(u), second(v), f)],
  };
}

export function applicative<F extends HKT, G extends HKT>(
  F: Specs.Applicative.Core<F>,
  G: Specs.Applicative.Core<G>,
): Specs.Applicative.WithPureAndLift2<ProductF<F, G>> {
  return { ...apply(F, G), pure: (a) => [F.pure(a), G.pure(a)] };
}

export function alternative<F extends HKT, G extends HKT>(
  F: Specs.Alternative.Core<F>,
  G: Specs.Alternative.Core<G>,
): Specs.Alternative.WithPureAndLift2<ProductF<F, G>> {
  return {
    ...applicative(F, G),
    combine: alt(F, G).combine,
    get neutral() {
      return [F.neutral, G.neutral] as const;
    },
  };
}

export function selective<F extends HKT, G extends HKT>(
  F: Specs.Selective.Core<F>,
  G: Specs.Selective.Core<G>,
): Specs.Selective.WithPureAndSelect<ProductF<F, G>> {
  return {
    ...applicative(F, G),
    select: (u, v) => [F.select(first(u), first(v)), G.select(second(u), second(v))],
  };
}

export function bind<F extends HKT, G extends HKT>(
  F: Specs.Bind.Core<F>,
  G: Specs.Bind.Core<G>,
): Specs.Bind.WithMapAndBind<ProductF<F, G>> {
  return {
    ...apply(F, G),
    bind: (u, f) => [F.bind(first(u), (a) => first(f(a))), G.bind(second(u), (a) => second(f(a)))],
  };
}

export function monad<F extends HKT, G extends HKT>(
  F: Specs.Monad<F>,
  G: Specs.Monad<G>,
): Specs.Monad.WithPureAndBind<ProductF<F, G>> {
  return {
    ...bind(F, G),
    pure: (a) => [F.pure(a), G.pure(a)],
    // Each half loops by itself. A loop of this `bind` would compute both halves for each half, at every turn.
    tailRec: (seed, f) => [F.tailRec(seed, (s) => first(f(s))), G.tailRec(seed, (s) => second(f(s)))],
  };
}

export function monadPlus<F extends HKT, G extends HKT>(
  F: Specs.MonadPlus<F>,
  G: Specs.MonadPlus<G>,
): Specs.MonadPlus.WithBind<ProductF<F, G>> {
  // A spread would read `neutral` once, and it must stay a getter.
  return Object.assign(alternative(F, G), monad(F, G));
}

export function foldable<F extends HKT, G extends HKT>(
  F: Specs.Foldable.Core<F>,
  G: Specs.Foldable.Core<G>,
): Specs.Foldable.WithFoldRight<ProductF<F, G>> {
  return { foldRight: (u, initial, f) => F.foldRight(first(u), G.foldRight(second(u), initial, f), f) };
}
