import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { altOf, selectiveOf } from "../../internal/error-accumulation/instances.js";
import { traversableOf } from "../../internal/success-or-failure/instances.js";
import { pure, type ValidateF, validate } from "./cases.js";
import { bind, gen, genFn, join, map, tailRec, tap } from "./chain.js";
import { all, apply, lift2 } from "./collect.js";
import { mapError } from "./recover.js";

/**
 * Checks with conditions. An invalid condition reports its own errors alone, and a valid one those of the chosen
 * branch. Independent checks keep all their errors.
 *
 * @example
 * const { ifElse } = Validate.Selective;
 * ifElse(Validate.valid(true), Validate.error("no card"), Validate.error("no IBAN")); // => Validate.error("no card")
 */
export const Selective: Specs.Selective<ValidateF> = /* @__PURE__ */ selectiveOf(validate, {
  pure,
  map,
  lift2,
  apply,
  all,
});

/** Independent checks. All their errors are kept, in written order. */
export const Applicative: Specs.Applicative<ValidateF> = Selective;

/** `Validate.Applicative`, seen as an Apply. */
export const Apply: Specs.Apply<ValidateF> = Selective;

/** `Validate.Applicative`, seen as a Functor. */
export const Functor: Specs.Functor<ValidateF> = Selective;

/**
 * Steps that stop at the first Invalid. So do its own `all` and `apply`, and any function that takes it as an
 * Applicative: to keep every error, pass `Validate.Applicative`.
 *
 * @example
 * Validate.Monad.all([Validate.error("a"), Validate.error("b")]); // => Validate.error("a")
 */
export const Monad: Specs.Monad<ValidateF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<ValidateF>({
  pure,
  bind,
  map,
  join,
  tap,
  tailRec,
  gen,
  genFn,
  singleShot: true,
});

/** `Validate.Monad`, seen as a Bind. It stops at the first Invalid. */
export const Bind: Specs.Bind<ValidateF> = Monad;

/**
 * A choice of checks: the first Valid, or else the errors of both sides.
 *
 * @example
 * Validate.Alt.combine(Validate.error("no email"), Validate.error("no phone")); // => Validate.invalid(["no email", "no phone"])
 */
export const Alt: Specs.Alt<ValidateF> = /* @__PURE__ */ altOf(validate, map);

/** A Validate as a container of one value or none. */
export const Traversable: Specs.Traversable<ValidateF> = /* @__PURE__ */ traversableOf(validate, map);

/** `Validate.Traversable`, seen as a Foldable. */
export const Foldable: Specs.Foldable<ValidateF> = Traversable;

/** `Validate.map`, for code that offers a conversion in each direction. */
export const Invariant: Specs.Invariant<ValidateF> =
  /* @__PURE__ */ Make.Invariant.fromFunctor<ValidateF>(Functor);

/** Changes both sides of a Validate: the first is each of its errors, and the second its value. */
export const Bifunctor: Specs.Bifunctor<ValidateF> =
  /* @__PURE__ */ Make.Bifunctor.viaMapFstAndMapSnd<ValidateF>({ mapFst: mapError, mapSnd: map });
