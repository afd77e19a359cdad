import type * as Specs from "@preface/specs";
import type { ConstantF } from "@preface/specs";

// The cores of a context that holds a summary and no value. No callback is ever called.

export function apply<M>(M: Specs.Semigroup.Core<M>): Specs.Apply.WithMapAndLift2<ConstantF<M>> {
  return { map: (summary) => summary, lift2: (a, b) => M.combine(a, b) };
}

export function applicative<M>(M: Specs.Monoid.Core<M>): Specs.Applicative.WithPureAndLift2<ConstantF<M>> {
  return { ...apply(M), pure: () => M.neutral };
}

/** With no value to branch on, it counts every step that might run. */
export function selective<M>(M: Specs.Monoid.Core<M>): Specs.Selective.WithPureAndSelect<ConstantF<M>> {
  return { ...applicative(M), select: (a, b) => M.combine(a, b) };
}
