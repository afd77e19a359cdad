import * as Make from "@preface/make";
import type { Monoid } from "@preface/specs";

/**
 * Numbers under addition.
 *
 * @example
 * Monoids.sum.reduce([1, 2, 3]); // => 6
 */
export const sum: Monoid<number> = /* @__PURE__ */ Make.Monoid.viaCombineAndNeutral<number>({
  combine: (a, b) => a + b,
  neutral: 0,
});

/**
 * Numbers under multiplication.
 *
 * @example
 * Monoids.product.times(2, 10); // => 1024
 */
export const product: Monoid<number> = /* @__PURE__ */ Make.Monoid.viaCombineAndNeutral<number>({
  combine: (a, b) => a * b,
  neutral: 1,
});

/**
 * The smallest number. That of no numbers is `Infinity`.
 *
 * @example
 * Monoids.min.reduce([3, 1, 2]); // => 1
 */
export const min: Monoid<number> = /* @__PURE__ */ Make.Monoid.viaCombineAndNeutral<number>({
  combine: (a, b) => Math.min(a, b),
  neutral: Infinity,
});

/**
 * The largest number. That of no numbers is `-Infinity`.
 *
 * @example
 * Monoids.max.reduce([]); // => -Infinity
 */
export const max: Monoid<number> = /* @__PURE__ */ Make.Monoid.viaCombineAndNeutral<number>({
  combine: (a, b) => Math.max(a, b),
  neutral: -Infinity,
});

/**
 * Strings under concatenation.
 *
 * @example
 * Monoids.string.reduce(["a", "b"]); // => "ab"
 */
export const string: Monoid<string> = /* @__PURE__ */ Make.Monoid.viaCombineAndNeutral<string>({
  combine: (a, b) => a + b,
  neutral: "",
});

/**
 * Whether all are true.
 *
 * @example
 * Monoids.all.reduce([true, false]); // => false
 */
export const all: Monoid<boolean> = /* @__PURE__ */ Make.Monoid.viaCombineAndNeutral<boolean>({
  combine: (a, b) => a && b,
  neutral: true,
});

/**
 * Whether any is true.
 *
 * @example
 * Monoids.any.reduce([true, false]); // => true
 */
export const any: Monoid<boolean> = /* @__PURE__ */ Make.Monoid.viaCombineAndNeutral<boolean>({
  combine: (a, b) => a || b,
  neutral: false,
});
