import * as MakeMonad from "@preface/make/covariant/builders/monad.js";
import type * as Specs from "@preface/specs";
import { traversableOf } from "../outcome/instances.js";
import { type EitherF, either, pure } from "./cases.js";
import { bind, map } from "./core.js";
import { all, apply, gen, genFn, join, lift2, tailRec, tap } from "./steps.js";

/** Steps that stop at the first Left. */
export const Monad: Specs.Monad<EitherF> = /* @__PURE__ */ MakeMonad.viaPureAndBind<EitherF>({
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
  singleShot: true,
});

/** `Either.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<EitherF> = Monad;

/** `Either.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<EitherF> = Monad;

/** `Either.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<EitherF> = Monad;

/** `Either.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<EitherF> = Monad;

/** An Either as a container of one value or none. */
export const Traversable: Specs.Traversable<EitherF> = /* @__PURE__ */ traversableOf(either, map);

/** `Either.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<EitherF> = Traversable;
