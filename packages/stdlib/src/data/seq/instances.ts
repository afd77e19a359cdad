import * as Make from "@preface/make";
import { traverseInTurn } from "@preface/make/internal/sequencing";
import type * as Specs from "@preface/specs";
import { bind, concat, empty, join, map, pure, type Seq, type SeqF } from "./core.js";
import { filter } from "./select.js";
import { find, foldLeft, toList } from "./to.js";

/** Steps with many outcomes, as in a list, but each is worked out only when it is read. */
export const MonadPlus: Specs.MonadPlus<SeqF> = /* @__PURE__ */ Make.MonadPlus.viaBind<SeqF>({
  pure,
  bind,
  map,
  join,
  filter,
  combine: concat,
  neutral: empty,
});

/** `Seq.MonadPlus`, seen as a Monad. */
export const Monad: Specs.Monad<SeqF> = MonadPlus;

/** `Seq.MonadPlus`, seen as a Functor. */
export const Functor: Specs.Functor<SeqF> = MonadPlus;

/** `Seq.MonadPlus`, seen as an Apply. */
export const Apply: Specs.Apply<SeqF> = MonadPlus;

/** `Seq.MonadPlus`, seen as an Applicative. */
export const Applicative: Specs.Applicative<SeqF> = MonadPlus;

/** `Seq.MonadPlus`, seen as a Bind. */
export const Bind: Specs.Bind<SeqF> = MonadPlus;

/** `Seq.MonadPlus`, seen as an Alt. */
export const Alt: Specs.Alt<SeqF> = MonadPlus;

/** `Seq.MonadPlus`, seen as an Alternative. */
export const Alternative: Specs.Alternative<SeqF> = MonadPlus;

/** Branching on a value, by way of `Seq.Monad`. */
export const Selective: Specs.Selective.FromMonad<SeqF> = /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** `Seq.map`, for code that offers a conversion in each direction. */
export const Invariant: Specs.Invariant<SeqF> = /* @__PURE__ */ Make.Invariant.fromFunctor<SeqF>(Monad);

/** A sequence as a container. All but `exists` and `forAll` read it to its end. */
export const Traversable: Specs.Traversable<SeqF> = /* @__PURE__ */ Make.Traversable.viaTraverse<SeqF>({
  traverse: (G) => (items, f) => G.all(toList(map(items, f))),
  traverseM: (G) => (items, f) => traverseInTurn(G, toList(items), f),
  foldRight: (items, initial, f) => toList(items).reduceRight((rest, a) => f(a, rest), initial),
  exists: (items, f) => find(items, f)._tag === "Some",
  map,
  foldLeft,
  toList,
});

/** `Seq.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<SeqF> = Traversable;

/**
 * Sequences under concatenation.
 *
 * @example
 * [...Seq.Monoid<string>().times("ab", 2)]; // => ["a", "b", "a", "b"]
 */
export function Monoid<A>(): Specs.Monoid<Seq<A>> {
  return Make.Monoid.viaCombineAndNeutral<Seq<A>>({ combine: concat, neutral: empty });
}
