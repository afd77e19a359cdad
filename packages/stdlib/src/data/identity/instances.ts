import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { bind, type IdentityF, map, pure } from "./core.js";

/** Steps with no effect: each is a plain function call. */
export const Monad: Specs.Monad<IdentityF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<IdentityF>({
  pure,
  bind,
  map,
  singleShot: true,
});

/** `Identity.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<IdentityF> = Monad;

/** `Identity.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<IdentityF> = Monad;

/** `Identity.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<IdentityF> = Monad;

/** `Identity.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<IdentityF> = Monad;

/** A value as a container of exactly one item. */
export const Traversable: Specs.Traversable<IdentityF> =
  /* @__PURE__ */ Make.Traversable.viaTraverse<IdentityF>({
    traverse: () => (a, f) => f(a),
    map,
  });

/** `Identity.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<IdentityF> = Traversable;

/** Branching on a value, by way of `Identity.Monad`. */
export const Selective: Specs.Selective.FromMonad<IdentityF> =
  /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** `Identity.map`, for code that offers a conversion in each direction. */
export const Invariant: Specs.Invariant<IdentityF> =
  /* @__PURE__ */ Make.Invariant.fromFunctor<IdentityF>(Monad);
