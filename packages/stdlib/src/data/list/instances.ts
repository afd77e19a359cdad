import * as MakeMonoid from "@preface/make/builders/algebra/monoid.js";
import * as MakeInvariant from "@preface/make/builders/contravariant/invariant.js";
import * as MakeMonad from "@preface/make/builders/covariant/monad.js";
import * as MakeMonadPlus from "@preface/make/builders/covariant/monad-plus.js";
import * as MakeSelective from "@preface/make/builders/covariant/selective.js";
import * as MakeTraversable from "@preface/make/builders/covariant/traversable.js";
import { traverseInTurn } from "@preface/make/sequencing/loops.js";
import type * as Specs from "@preface/specs";
import {
  bind,
  concat,
  empty,
  foldLeft,
  foldRight,
  join,
  type List,
  type ListF,
  length,
  map,
  pure,
} from "./core.js";

/** Steps with many outcomes: every combination is tried, and the earlier list is the outer loop. */
export const Monad: Specs.Monad<ListF> = /* @__PURE__ */ MakeMonad.viaPureAndBind<ListF>({
  pure,
  bind,
  map,
  join,
});

/** `List.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<ListF> = Monad;

/** `List.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<ListF> = Monad;

/** `List.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<ListF> = Monad;

/** `List.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<ListF> = Monad;

/** `List.Monad` with a choice: `combine` keeps the outcomes of both lists, and `neutral` is the empty one. */
export const MonadPlus: Specs.MonadPlus<ListF> = /* @__PURE__ */ MakeMonadPlus.overMonad(Monad, {
  combine: concat,
  neutral: empty,
  reduceNonEmpty: join,
});

/** `List.MonadPlus`, seen as an Alternative. */
export const Alternative: Specs.Alternative<ListF> = MonadPlus;

/** `List.MonadPlus`, seen as an Alt. */
export const Alt: Specs.Alt<ListF> = MonadPlus;

/** Branches over lists: each item of the test chooses a branch for itself. */
export const Selective: Specs.Selective.FromMonad<ListF> = /* @__PURE__ */ MakeSelective.fromMonad(Monad);

/** `map`, for code that asks for a conversion each way. */
export const Invariant: Specs.Invariant<ListF> = /* @__PURE__ */ MakeInvariant.fromFunctor(Monad);

/** A list as a container, visited from first to last. */
export const Traversable: Specs.Traversable<ListF> = /* @__PURE__ */ MakeTraversable.viaTraverse<ListF>({
  traverse: (G) => (items, f) => G.all(map(items, f)),
  // A list is its own shape, so it need not be taken apart and refilled.
  traverseM: (G) => (items, f) =>
    traverseInTurn(
      G,
      map(items, (a) => a),
      f,
    ),
  map,
  foldLeft,
  foldRight,
  length,
  toList: (items) => map(items, (a) => a),
});

/** `List.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<ListF> = Traversable;

/**
 * Lists under concatenation.
 *
 * @example
 * List.Monoid<number>().times([1, 2], 2); // => [1, 2, 1, 2]
 */
export function Monoid<A>(): Specs.Monoid<List<A>> {
  // Joining all at once copies each item once; joining in pairs would copy it log n times.
  return MakeMonoid.viaCombineAndNeutral<List<A>>({ combine: concat, neutral: empty, reduceNonEmpty: join });
}
