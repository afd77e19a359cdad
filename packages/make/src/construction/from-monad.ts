import type { Functor, HKT, Invariant, Monad, Selective } from "@preface/specs";
import { definition as invariant } from "../contravariant/invariant.js";
import { byBind, viaSelect } from "../covariant/selective.js";
import { allStages } from "../mechanism/stages.js";

// The two instances that every Monad gives, though it does not build on them.

export function selectiveOf<F extends HKT>(M: Monad<F>): Selective.FromMonad<F> {
  // `whileTrue` is an optional member: a builder keeps it when it is given, though its signature does not say so.
  return viaSelect<F>(M, byBind(M)) as Selective.FromMonad<F>;
}

export function invariantOf<F extends HKT>(M: Functor.Core<F>): Invariant<F> {
  const core: Invariant.WithInvmap<F, "A"> = { invmap: (fx, to) => M.map(fx, to) };
  return allStages(invariant, core);
}
