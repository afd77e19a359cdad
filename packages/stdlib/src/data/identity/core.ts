import { aFunction, anything, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";
import { type Show, showContents } from "../../internal/show.js";
import { type Equals, sameContents } from "../../internal/structural-equality/equals.js";

/** A value with nothing around it. Use its modules where one is asked for and you want no effect. */
export type Identity<A> = A;

/** Identity, for `Make` and `Kind`. */
export interface IdentityF extends HKT {
  readonly type: Identity<this["A"]>;
}

/**
 * The value itself.
 *
 * @example
 * Identity.pure(1); // => 1
 */
export function pure<A>(a: A): Identity<A> {
  return a;
}

/**
 * The value itself, since there is nothing to take it out of.
 *
 * @example
 * Identity.extract(1); // => 1
 */
export const extract: <A>(a: Identity<A>) => A = pure;

/**
 * Calls `f` with the value.
 *
 * @example
 * Identity.map(2, (n) => n * 10); // => 20
 */
export const map: TwoForms<
  <A, B>(a: Identity<A>, f: (a: A) => B) => Identity<B>,
  <A, B>(f: (a: A) => B) => (a: Identity<A>) => Identity<B>
> = /* @__PURE__ */ twoForms("Identity.map", { a: anything, f: aFunction }, (a, f) => f(a));

/**
 * The same as `map`: with nothing around a value, there is nothing to flatten.
 *
 * @example
 * pipe(2, Identity.bind((n) => n + 1)); // => 3
 */
export const bind: typeof map = map;

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Identity.flatMap("ab", (text) => text.length); // => 2
 */
export const flatMap: typeof bind = bind;

/**
 * Whether two values are equal. Plain data is compared part by part, unless you pass your own comparison.
 *
 * @example
 * Identity.equals({ tags: ["a"] }, { tags: ["a"] }); // => true
 */
export function equals<A>(a: Identity<A>, b: Identity<A>, onValue: Equals<A> = sameContents): boolean {
  demand("Identity.equals", "the comparison", aFunction, onValue);
  return onValue(a, b);
}

/**
 * A value as text. You can pass your own printer. The value may be a function, so there is no data-last form.
 *
 * @example
 * Identity.show({ id: Option.some(1) }); // => "{ id: Some(1) }"
 */
export function show<A>(a: Identity<A>, onValue: Show<A> = showContents): string {
  demand("Identity.show", "the printer", aFunction, onValue);
  return onValue(a);
}
