import { aFunction, anything, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Passing } from "../../internal/types/inference.js";

/**
 * A function that always gives `value`.
 *
 * @example
 * ["a", "b"].map(Fun.constant(0)); // => [0, 0]
 */
export function constant<A>(value: A): () => A {
  return () => value;
}

/**
 * A function of two arguments, with those two swapped.
 *
 * @example
 * const subtract = (a: number, b: number) => a - b;
 * Fun.flip(subtract)(1, 10); // => 9
 */
export function flip<A, B, C>(f: (a: A, b: B) => C): (b: B, a: A) => C {
  demand("Fun.flip", "f", aFunction, f);
  return (b, a) => f(a, b);
}

/**
 * Holds some arguments, and waits for the function to call with them.
 *
 * @example
 * [Math.min, Math.max].map(Fun.applyTo(3, 7)); // => [3, 7]
 */
export function applyTo<Args extends unknown[]>(...args: Args): <B>(f: (...args: Args) => B) => B {
  return (f) => {
    demand("Fun.applyTo", "f", aFunction, f);
    return f(...args);
  };
}

/**
 * Shows a value to `f`, and gives the value back. It never awaits: `Pipeline.tap` does.
 *
 * @example
 * const seen: number[] = [];
 * pipe(2, Fun.tap((n) => seen.push(n)), (n) => n * 10); // => 20
 * seen; // => [2]
 */
export const tap: TwoForms<
  <A>(value: A, f: (a: A) => unknown) => A,
  <A>(f: (a: A) => unknown) => <B extends A>(value: Passing<B, A>) => B
> = /* @__PURE__ */ twoForms("Fun.tap", { value: anything, f: aFunction }, (value, f) => {
  f(value);
  return value;
});
