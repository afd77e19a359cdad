import * as Make from "@preface/make";
import { traverseInTurn } from "@preface/make/internal/sequencing";
import type * as Specs from "@preface/specs";
import { foldLeft, foldRight, length } from "../list/core.js";
import { knownNonEmpty } from "../list/grow.js";
import { bind, concat, join, map, mapi, type NonEmptyListF, pure } from "./core.js";
import { head, toList } from "./to.js";

/** Steps with one outcome or more: every combination is tried, and the earlier list is the outer loop. */
export const Monad: Specs.Monad<NonEmptyListF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<NonEmptyListF>({
  pure,
  bind,
  map,
  join,
});

/** `NonEmptyList.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<NonEmptyListF> = Monad;

/** `NonEmptyList.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<NonEmptyListF> = Monad;

/** `NonEmptyList.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<NonEmptyListF> = Monad;

/** `NonEmptyList.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<NonEmptyListF> = Monad;

/** A non-empty list as a container, visited from first to last. */
export const Traversable: Specs.Traversable<NonEmptyListF> =
  /* @__PURE__ */ Make.Traversable.viaTraverse<NonEmptyListF>({
    traverse: (G) => (items, f) => G.map(G.all(toList(map(items, f))), knownNonEmpty),
    traverseM: (G) => (items, f) => G.map(traverseInTurn(G, toList(items), f), knownNonEmpty),
    map,
    foldLeft,
    foldRight,
    length,
    toList,
  });

/** `NonEmptyList.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<NonEmptyListF> = Traversable;

/**
 * Non-empty lists under concatenation. There is no Monoid, because its neutral would be empty.
 *
 * @example
 * NonEmptyList.Semigroup<number>().combine([1], [2, 3]); // => [1, 2, 3]
 */
export function Semigroup<A>(): Specs.Semigroup<Specs.NonEmptyList<A>> {
  return Make.Semigroup.viaCombine<Specs.NonEmptyList<A>>({ combine: concat, reduceNonEmpty: join });
}

/** Branching on a value, by way of `NonEmptyList.Monad`. */
export const Selective: Specs.Selective.FromMonad<NonEmptyListF> =
  /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** `NonEmptyList.map`, for code that offers a conversion in each direction. */
export const Invariant: Specs.Invariant<NonEmptyListF> =
  /* @__PURE__ */ Make.Invariant.fromFunctor<NonEmptyListF>(Monad);

/** A choice between non-empty lists keeps the items of both. */
export const Alt: Specs.Alt<NonEmptyListF> = /* @__PURE__ */ Make.Alt.viaMapAndCombine<NonEmptyListF>({
  map,
  combine: concat,
  reduceNonEmpty: join,
});

/**
 * The focus is the first item, and `extend` shows `f` the list from each item on. Each of those is a copy, so
 * `extend` takes about n² steps. On long data, use Stream or Store.
 *
 * @example
 * NonEmptyList.Comonad.extend([1, 2, 3], List.sum); // => [6, 5, 3]
 */
export const Comonad: Specs.Comonad<NonEmptyListF> = /* @__PURE__ */ Make.Comonad.viaExtend<NonEmptyListF>({
  extract: head,
  extend: (items, f) => mapi(items, (_, index) => f(knownNonEmpty(items.slice(index)))),
  map,
});
