import type { Comonad, Functor, HKT, Invariant } from "@preface/specs";
import { invariantOf } from "../construction/from-monad.js";
import { definition } from "../covariant/comonad.js";
import { allStages } from "../mechanism/stages.js";

/** What every comonad transformer gives: the Comonad's members flat, and each instance by name. */
export type ComonadLayer<F extends HKT> = Comonad<F> & {
  readonly Comonad: Comonad<F>;
  readonly Functor: Functor<F>;
  readonly Invariant: Invariant<F>;
};

export function comonadLayer<F extends HKT>(core: Comonad.WithExtend<F>): ComonadLayer<F> {
  const built = allStages<Comonad<F>>(definition, core);
  return { ...built, Comonad: built, Functor: built, Invariant: invariantOf<F>(built) };
}
