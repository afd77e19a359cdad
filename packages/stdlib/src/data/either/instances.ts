import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { altOf, traversableOf } from "../../internal/success-or-failure/instances.js";
import { type EitherF, either, left, pure } from "./cases.js";
import { all, apply, bindAs, Do, gen, genFn, join, lift2, mapAs, tailRec, tap } from "./chain.js";
import { bind, map } from "./core.js";
import { catchTag, mapError, orElse } from "./recover.js";

/** Steps that stop at the first Left. */
export const Monad: Specs.Monad<EitherF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<EitherF>({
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

/** `Either.Monad` with `error`, `orElse` and what follows from them. A transformer over it hands them up. */
export const MonadError: Specs.MonadError<EitherF> = /* @__PURE__ */ Make.MonadError.overMonad(Monad, {
  error: left,
  orElse,
  mapError,
  catchTag,
});

/** `Either.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<EitherF> = Monad;

/** `Either.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<EitherF> = Monad;

/** `Either.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<EitherF> = Monad;

/** `Either.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<EitherF> = Monad;

/** A choice between two Eithers: the first Right, or else the last Left. */
export const Alt: Specs.Alt<EitherF> = /* @__PURE__ */ altOf(either, map);

/** Branches over Eithers. A Left in the branch that is not taken does no harm. */
export const Selective: Specs.Selective.FromMonad<EitherF> = /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** `map`, for code that asks for a conversion each way. */
export const Invariant: Specs.Invariant<EitherF> = /* @__PURE__ */ Make.Invariant.fromFunctor(Monad);

/** Changes either case: the first side is a Left, and the second a Right. */
export const Bifunctor: Specs.Bifunctor<EitherF> = /* @__PURE__ */ Make.Bifunctor.viaMapFstAndMapSnd<EitherF>(
  {
    mapFst: mapError,
    mapSnd: map,
  },
);

/** An Either as a container of one value or none. */
export const Traversable: Specs.Traversable<EitherF> = /* @__PURE__ */ traversableOf(either, map);

/** `Either.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<EitherF> = Traversable;
