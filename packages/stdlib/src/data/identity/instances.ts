import * as MakeInvariant from "@preface/make/builders/contravariant/invariant.js";
import * as MakeMonad from "@preface/make/builders/covariant/monad.js";
import * as MakeSelective from "@preface/make/builders/covariant/selective.js";
import * as MakeTraversable from "@preface/make/builders/covariant/traversable.js";
import type * as Specs from "@preface/specs";
import { bind, type IdentityF, map, pure } from "./core.js";

/** Steps with no effect: each is a plain function call. */
export const Monad: Specs.Monad<IdentityF> = /* @__PURE__ */ MakeMonad.viaPureAndBind<IdentityF>({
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
  /* @__PURE__ */ MakeTraversable.viaTraverse<IdentityF>({
    traverse: () => (a, f) => f(a),
    map,
  });

/** `Identity.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<IdentityF> = Traversable;

/** Branching on a value, by way of `Identity.Monad`. */
export const Selective: Specs.Selective.FromMonad<IdentityF> = /* @__PURE__ */ MakeSelective.fromMonad(Monad);

/** `Identity.map`, for code that offers a conversion in each direction. */
export const Invariant: Specs.Invariant<IdentityF> =
  /* @__PURE__ */ MakeInvariant.fromFunctor<IdentityF>(Monad);
