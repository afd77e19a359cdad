import type { TwoForms } from "@preface/make/internal/arguments";
import { aFunction, demand } from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";
import { contramapOf } from "../../internal/relations/relation.js";
import { sameContents } from "../../internal/structural-equality/equals.js";

/** Whether two values count as the same. It must be reflexive, symmetric and transitive. */
export type Equivalence<A> = (a: A, b: A) => boolean;

/** Equivalence, for `Make` and `Kind`. */
export interface EquivalenceF extends HKT {
  readonly type: Equivalence<this["R"]>;
}

/**
 * The sameness that a Set uses: `===`, except that NaN is the same as NaN.
 *
 * @example
 * Equivalence.identical(NaN, NaN); // => true
 * Equivalence.identical([1], [1]); // => false
 */
export const identical: Equivalence<unknown> = (a, b) => a === b || Object.is(a, b);

/**
 * Whether two values hold the same data, at any depth. Members of a Set and keys of a Map must be `identical`.
 *
 * @example
 * Equivalence.structural({ tags: ["a"] }, { tags: ["a"] }); // => true
 */
export const structural: Equivalence<unknown> = sameContents;

/**
 * Compares values by a key that `f` takes from each.
 *
 * @example
 * const caseless: Equivalence<string> = Equivalence.contramap(Equivalence.identical, (s) => s.toLowerCase());
 * caseless("Ada", "ADA"); // => true
 */
export const contramap: TwoForms<
  <X, A>(equivalence: Equivalence<X>, f: (a: A) => X) => Equivalence<A>,
  <X, A>(f: (a: A) => X) => (equivalence: Equivalence<X>) => Equivalence<A>
> = /* @__PURE__ */ contramapOf("Equivalence");

/**
 * Whether two values differ. The result is not itself an Equivalence, since no value differs from itself.
 *
 * @example
 * Equivalence.negate(Equivalence.structural)([1], [2]); // => true
 */
export function negate<A>(equivalence: Equivalence<A>): (a: A, b: A) => boolean {
  demand("Equivalence.negate", "equivalence", aFunction, equivalence);
  return (a, b) => !equivalence(a, b);
}
