import * as Make from "@preface/make";
import { aModule, demand } from "@preface/make/internal/arguments";
import type * as Specs from "@preface/specs";
import { traversableOf } from "../../internal/success-or-failure/instances.js";
import { none, type OptionF, option, pure, some } from "./cases.js";
import { all, apply, bindAs, Do, gen, genFn, join, lift2, mapAs, tailRec, tap } from "./chain.js";
import { bind, map } from "./core.js";
import { filter, or } from "./recover.js";

/** Steps that stop at the first None. */
export const Monad: Specs.Monad<OptionF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<OptionF>({
  pure,
  bind,
  map,
  join,
  apply,
  lift2,
  tap,
  all,
  tailRec,
  gen,
  genFn,
  Do,
  bindAs,
  mapAs,
  singleShot: true,
});

/** `Option.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<OptionF> = Monad;

/** `Option.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<OptionF> = Monad;

/** `Option.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<OptionF> = Monad;

/** `Option.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<OptionF> = Monad;

/** `Option.Monad` with a choice: `combine` keeps the first Some, and `neutral` is None. */
export const MonadPlus: Specs.MonadPlus<OptionF> = /* @__PURE__ */ Make.MonadPlus.overMonad(Monad, {
  combine: or,
  neutral: none,
  filter,
});

/** `Option.MonadPlus`, seen as an Alternative. */
export const Alternative: Specs.Alternative<OptionF> = MonadPlus;

/** `Option.MonadPlus`, seen as an Alt. */
export const Alt: Specs.Alt<OptionF> = MonadPlus;

/** Branches over Options. A None in the branch that is not taken does no harm. */
export const Selective: Specs.Selective.FromMonad<OptionF> = /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** `map`, for code that asks for a conversion each way. */
export const Invariant: Specs.Invariant<OptionF> = /* @__PURE__ */ Make.Invariant.fromFunctor(Monad);

/** An Option as a container of one value or none. */
export const Traversable: Specs.Traversable<OptionF> = /* @__PURE__ */ traversableOf(option, map);

/** `Option.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<OptionF> = Traversable;

/**
 * Merges two Somes with `semigroup`. None changes nothing.
 *
 * @example
 * const Total = Option.Monoid(Monoids.sum);
 * Total.reduce([Option.some(1), Option.none, Option.some(2)]); // => Option.some(3)
 */
export function Monoid<A>(semigroup: Specs.Semigroup.Core<A>): Specs.Monoid<Specs.Option<A>> {
  demand("Option.Monoid", "semigroup", aModule("a Semigroup", "combine"), semigroup);
  return Make.Monoid.viaCombineAndNeutral<Specs.Option<A>>({
    neutral: none,
    combine: (a, b) => {
      if (a._tag === "None") return b;
      return b._tag === "None" ? a : some(semigroup.combine(a.value, b.value));
    },
  });
}
