import { aFunction, demand, twoForms } from "@preface/make/internal/arguments";
import type { Guard, Predicate } from "./predicate.js";

type Connective = (first: Predicate<unknown>, second: Predicate<unknown>) => Predicate<unknown>;

type InputOf<P> = P extends Predicate<infer A> ? A : never;
type PassedBy<P> = P extends Guard<infer _, infer B> ? B : InputOf<P>;

const twoTests = { first: aFunction, second: aFunction };

/**
 * The opposite test. The opposite of a guard takes the guard's type out of a union.
 *
 * @example
 * const numbers: number[] = [1, "a", 2].filter(Predicate.negate(Predicate.is(String)));
 * numbers; // => [1, 2]
 */
export function negate<A, B extends A>(guard: Guard<A, B>): <T extends A>(a: T) => a is Exclude<T, B>;
export function negate<A>(predicate: Predicate<A>): Predicate<A>;
export function negate<A>(predicate: Predicate<A>): Predicate<A> {
  demand("Predicate.negate", "predicate", aFunction, predicate);
  return (a) => !predicate(a);
}

/**
 * Passes when both tests do. The second runs only after the first has passed, so it sees the narrowed type.
 * Rely on the narrowing only where the result is true: a string that fails `second` is still a string.
 *
 * @example
 * const isWord = Predicate.and(Predicate.is(String), (text) => text.length > 0);
 * const words: string[] = ["a", "", 1].filter(isWord);
 * words; // => ["a"]
 */
export const and: {
  <A, B extends A, C extends B>(first: Guard<A, B>, second: Guard<B, C>): Guard<A, C>;
  <A, B extends A, C extends A>(first: Guard<A, B>, second: Guard<A, C>): Guard<A, B & C>;
  <A, B extends A>(first: Guard<A, B>, second: Predicate<NoInfer<B>>): Guard<A, B>;
  <A, P, B extends A & P>(first: Guard<A, B>, second: Predicate<P>): Guard<A, B>;
  <A, C extends A>(first: Predicate<A>, second: Guard<A, C>): Guard<A, C>;
  <A>(first: Predicate<A>, second: Predicate<A>): Predicate<A>;
  // In a `pipe`, `P` is the test so far. It may be a guard or not, and `second` sees what has passed it.
  <P extends Predicate<never>, C>(
    second: (b: PassedBy<P>) => b is PassedBy<P> & C,
  ): (first: P) => Guard<InputOf<P>, InputOf<P> & PassedBy<P> & C>;
  <B, P extends Predicate<never> = Predicate<B>>(
    second: Predicate<PassedBy<P>> | Predicate<B>,
  ): (first: P) => P;
} = /* @__PURE__ */ twoForms<Connective>(
  "Predicate.and",
  twoTests,
  (first, second) => (a) => first(a) && second(a),
);

/**
 * Passes when either test does. The second runs only after the first has failed. Two guards give their union.
 *
 * @example
 * const isKey = Predicate.or(Predicate.is(String), Predicate.is(Number));
 * const keys: (string | number)[] = ["a", null, 1].filter(isKey);
 * keys; // => ["a", 1]
 */
export const or: {
  <A, B extends A, C extends A>(first: Guard<A, B>, second: Guard<A, C>): Guard<A, B | C>;
  <A>(first: Predicate<A>, second: Predicate<A>): Predicate<A>;
  <P extends Predicate<never>, C>(
    second: (a: InputOf<P>) => a is InputOf<P> & C,
  ): (first: P) => P extends Guard<infer I, infer B> ? Guard<I, B | (I & C)> : P;
  <A>(second: Predicate<A>): (first: Predicate<A>) => Predicate<A>;
} = /* @__PURE__ */ twoForms<Connective>(
  "Predicate.or",
  twoTests,
  (first, second) => (a) => first(a) || second(a),
);

/**
 * `and`, `or` and `negate` as operators.
 *
 * @example
 * Predicate.Infix["||"](Predicate.is(1), Predicate.is(2))(2); // => true
 */
export const Infix: { readonly "&&": typeof and; readonly "||": typeof or; readonly "!": typeof negate } = {
  "&&": and,
  "||": or,
  "!": negate,
};
