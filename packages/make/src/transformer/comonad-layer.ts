import type { Comonad, Functor, HKT, Invariant } from "@preface/specs";
import { fromFunctor } from "../builders/contravariant/invariant.js";
import { viaExtend } from "../builders/covariant/comonad.js";
import type { Check } from "../mechanism/checks.js";
import { isPair } from "../mechanism/checks.js";

/** What every comonad transformer gives: the Comonad's members flat, and each instance by name. */
export type ComonadLayer<F extends HKT> = Comonad<F> & {
  readonly Comonad: Comonad<F>;
  readonly Functor: Functor<F>;
  readonly Invariant: Invariant<F>;
};

export function comonadLayer<F extends HKT>(core: Comonad.WithExtend<F>): ComonadLayer<F> {
  const built = viaExtend<F>(core);
  return { ...built, Comonad: built, Functor: built, Invariant: fromFunctor<F>(built) };
}

/** Checks for a value that is kept as a pair. */
export function aPairOf(parts: string): Check {
  return { expected: `a pair ${parts}`, accepts: isPair };
}
