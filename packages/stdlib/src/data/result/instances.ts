import * as MakeMonad from "@preface/make/covariant/builders/monad.js";
import type * as Specs from "@preface/specs";
import { traversableOf } from "../outcome/instances.js";
import { pure, type ResultF, result } from "./cases.js";
import { bind, map } from "./core.js";
import { all, apply, gen, genFn, join, lift2, tailRec, tap } from "./steps.js";

/** Steps that stop at the first Error. */
export const Monad: Specs.Monad<ResultF> = /* @__PURE__ */ MakeMonad.viaPureAndBind<ResultF>({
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

/** `Result.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<ResultF> = Monad;

/** `Result.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<ResultF> = Monad;

/** `Result.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<ResultF> = Monad;

/** `Result.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<ResultF> = Monad;

/** A Result as a container of one value or none. */
export const Traversable: Specs.Traversable<ResultF> = /* @__PURE__ */ traversableOf(result, map);

/** `Result.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<ResultF> = Traversable;
