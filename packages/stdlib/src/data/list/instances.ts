import * as Make from "@preface/make";
import { traverseInTurn } from "@preface/make/internal/sequencing";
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
export const Monad: Specs.Monad<ListF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<ListF>({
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
export const MonadPlus: Specs.MonadPlus<ListF> = /* @__PURE__ */ Make.MonadPlus.overMonad(Monad, {
  combine: concat,
  neutral: empty,
  reduceNonEmpty: join,
});

/** `List.MonadPlus`, seen as an Alternative. */
export const Alternative: Specs.Alternative<ListF> = MonadPlus;

/** `List.MonadPlus`, seen as an Alt. */
export const Alt: Specs.Alt<ListF> = MonadPlus;

/** Branches over lists: each item of the test chooses a branch for itself. */
export const Selective: Specs.Selective.FromMonad<ListF> = /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** `map`, for code that asks for a conversion each way. */
export const Invariant: Specs.Invariant<ListF> = /* @__PURE__ */ Make.Invariant.fromFunctor(Monad);

/** A list as a container, visited from first to last. */
export const Traversable: Specs.Traversable<ListF> = /* @__PURE__ */ Make.Traversable.viaTraverse<ListF>({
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
  return Make.Monoid.viaCombineAndNeutral<List<A>>({ combine: concat, neutral: empty, reduceNonEmpty: join });
}
