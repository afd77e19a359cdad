import type * as Specs from "@preface/specs";
import type { HKT, KleisliF } from "@preface/specs";
import { left, right, route } from "../mechanism/values/either.js";
import { applyPair, halves } from "../profunctor/sides.js";

// The cores of functions that give an `M`. Each asks no more of `M` than it needs.

export function profunctor<M extends HKT, R>(
  M: Specs.Functor.Core<M>,
): Specs.Profunctor.Core<KleisliF<M, R>> {
  return {
    dimap: (p, pre, post) => (input) => M.map(p(pre(input)), post),
    contramapFst: (p, pre) => (input) => p(pre(input)),
    mapSnd: (p, post) => (input) => M.map(p(input), post),
  };
}

export function strong<M extends HKT, R>(M: Specs.Functor.Core<M>): Specs.Strong.Core<KleisliF<M, R>> {
  return {
    ...profunctor<M, R>(M),
    fst: (p) => (pair) => M.map(p(halves("Kleisli.fst", pair)[0]), (output) => [output, pair[1]] as const),
    snd: (p) => (pair) => M.map(p(halves("Kleisli.snd", pair)[1]), (output) => [pair[0], output] as const),
  };
}

export function choice<M extends HKT, R>(
  M: Specs.Applicative.Core<M>,
): Specs.Choice.WithDimapAndLeft<KleisliF<M, R>> {
  return {
    ...profunctor<M, R>(M),
    left: (p) => (either) =>
      route(
        "Kleisli.left",
        either,
        (input) => M.map(p(input), left),
        (other) => M.pure(right(other)),
      ),
  };
}

export function semigroupoid<M extends HKT, R>(
  M: Specs.Bind.Core<M>,
): Specs.Semigroupoid.WithCompose<KleisliF<M, R>> {
  return { compose: (p, q) => (input) => M.bind(q(input), p) };
}

export function category<M extends HKT, R>(
  M: Specs.Monad.Core<M>,
): Specs.Category.WithIdAndCompose<KleisliF<M, R>> {
  return { ...semigroupoid<M, R>(M), id: () => (input) => M.pure(input) };
}

export function arrow<M extends HKT, R>(M: Specs.Monad.Core<M>): Specs.Arrow.WithArrowAndFst<KleisliF<M, R>> {
  const { fst, snd } = strong<M, R>(M);
  return { ...category<M, R>(M), fst, snd, arrow: (f) => (input) => M.pure(f(input)) };
}

export function arrowChoice<M extends HKT, R>(
  M: Specs.Monad.Core<M>,
): Specs.ArrowChoice.WithLeft<KleisliF<M, R>> {
  return { ...arrow<M, R>(M), left: choice<M, R>(M).left };
}

export function arrowApply<M extends HKT, R>(
  M: Specs.Monad.Core<M>,
): Specs.ArrowApply.WithApply<KleisliF<M, R>> {
  return { ...arrow<M, R>(M), apply: () => (pair) => applyPair("Kleisli.apply", pair) };
}

/** It serves ArrowZero and ArrowAlt too: each takes the members that it knows. */
export function arrowPlus<M extends HKT, R>(
  M: Specs.MonadPlus.Core<M>,
): Specs.ArrowPlus.WithCombineAndNeutral<KleisliF<M, R>> {
  return {
    ...arrow<M, R>(M),
    neutral: () => M.neutral,
    combine: (p, q) => (input) => M.combine(p(input), q(input)),
  };
}
