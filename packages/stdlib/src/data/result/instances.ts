import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { altOf, traversableOf } from "../../internal/success-or-failure/instances.js";
import { error, pure, type ResultF, result } from "./cases.js";
import { all, apply, bindAs, Do, gen, genFn, join, lift2, mapAs, tailRec, tap } from "./chain.js";
import { bind, map } from "./core.js";
import { catchTag, mapError, orElse } from "./recover.js";

/** Steps that stop at the first Error. */
export const Monad: Specs.Monad<ResultF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<ResultF>({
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

/** `Result.Monad` with `error`, `orElse` and what follows from them. A transformer over it hands them up. */
export const MonadError: Specs.MonadError<ResultF> = /* @__PURE__ */ Make.MonadError.overMonad(Monad, {
  error,
  orElse,
  mapError,
  catchTag,
});

/** `Result.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<ResultF> = Monad;

/** `Result.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<ResultF> = Monad;

/** `Result.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<ResultF> = Monad;

/** `Result.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<ResultF> = Monad;

/** A choice between two Results: the first Ok, or else the last Error. */
export const Alt: Specs.Alt<ResultF> = /* @__PURE__ */ altOf(result, map);

/** Branches over Results. An Error in the branch that is not taken does no harm. */
export const Selective: Specs.Selective.FromMonad<ResultF> = /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** `map`, for code that asks for a conversion each way. */
export const Invariant: Specs.Invariant<ResultF> = /* @__PURE__ */ Make.Invariant.fromFunctor(Monad);

/** Changes either case: the first side is the error, and the second the value. */
export const Bifunctor: Specs.Bifunctor<ResultF> = /* @__PURE__ */ Make.Bifunctor.viaMapFstAndMapSnd<ResultF>(
  {
    mapFst: mapError,
    mapSnd: map,
  },
);

/** A Result as a container of one value or none. */
export const Traversable: Specs.Traversable<ResultF> = /* @__PURE__ */ traversableOf(result, map);

/** `Result.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<ResultF> = Traversable;
