import { aFunction, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";

/** A test of a value. */
export type Predicate<A> = (a: A) => boolean;

/** A test that tells the compiler that a value which passes is a `B`. */
export type Guard<A, B extends A> = (a: A) => a is B;

/** Predicate, for `Make` and `Kind`. */
export interface PredicateF extends HKT {
  readonly type: Predicate<this["R"]>;
}

/**
 * The test that everything passes.
 *
 * @example
 * [1, 2].filter(Predicate.tautology); // => [1, 2]
 */
export const tautology: Predicate<unknown> = () => true;

/**
 * The test that nothing passes.
 *
 * @example
 * [1, 2].filter(Predicate.contradiction); // => []
 */
export const contradiction: Predicate<unknown> = () => false;

/**
 * Tests a key that `f` takes from the value.
 *
 * @example
 * ["", "a"].filter(Predicate.contramap(Predicate.is(0), (text) => text.length)); // => [""]
 */
export const contramap: TwoForms<
  <X, A>(predicate: Predicate<X>, f: (a: A) => X) => Predicate<A>,
  <X, A>(f: (a: A) => X) => (predicate: Predicate<X>) => Predicate<A>
> = /* @__PURE__ */ twoForms(
  "Predicate.contramap",
  { predicate: aFunction, f: aFunction },
  <X, A>(predicate: Predicate<X>, f: (a: A) => X) =>
    (a: A) =>
      predicate(f(a)),
);
