import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { unchanged } from "../../internal/success-or-failure/outcome.js";
import * as Result from "../result/instances.js";
import { orElse } from "../result/recover.js";
import { error, type TryF } from "./core.js";

// These are Result's instances with the error fixed at `Error`, which the compiler cannot work out for itself.

/** Steps that stop at the first failure. They catch nothing: wrap a step that may throw in `Try.capture`. */
export const Monad: Specs.Monad<TryF> = /* @__PURE__ */ unchanged(Result.Monad);

/** `Try.Monad` with `error`, `orElse` and what follows from them. Every error must be an `Error`. */
export const MonadError: Specs.MonadError<TryF, Error> = /* @__PURE__ */ Make.MonadError.overMonad(Monad, {
  error,
  orElse: /* @__PURE__ */ unchanged(orElse),
});

/** `Try.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<TryF> = Monad;

/** `Try.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<TryF> = Monad;

/** `Try.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<TryF> = Monad;

/** `Try.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<TryF> = Monad;

/** Branching on a value, by way of `Try.Monad`. */
export const Selective: Specs.Selective.FromMonad<TryF> = /* @__PURE__ */ unchanged(Result.Selective);

/** The first success, or else the last failure. */
export const Alt: Specs.Alt<TryF> = /* @__PURE__ */ unchanged(Result.Alt);

/** A Try as a container of one value or none. */
export const Traversable: Specs.Traversable<TryF> = /* @__PURE__ */ unchanged(Result.Traversable);

/** `Try.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<TryF> = Traversable;

/** `Try.map`, for code that offers a conversion in each direction. */
export const Invariant: Specs.Invariant<TryF> = /* @__PURE__ */ unchanged(Result.Invariant);
