import {
  aFunction,
  anything,
  aPair,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type * as Specs from "@preface/specs";
import type { HKT } from "@preface/specs";

/** Two values: a readonly array of length 2. */
export type Pair<A, B> = Specs.Pair<A, B>;

/** Pair, for `Make` and `Kind`. The first half is the slot `E`, and the second is `A`. */
export interface PairF extends HKT {
  readonly type: Pair<this["E"], this["A"]>;
}

/**
 * Puts two values together. Unlike an array literal, the result is typed as a pair wherever it stands.
 *
 * @example
 * Pair.pair("a", 1); // => ["a", 1]
 * pipe("a", Pair.pair(1)); // => ["a", 1]
 */
export const pair: TwoForms<<A, B>(a: A, b: B) => Pair<A, B>, <B>(b: B) => <A>(a: A) => Pair<A, B>> =
  /* @__PURE__ */ twoForms("Pair.pair", { a: anything, b: anything }, (a, b) => [a, b]);

/**
 * The first half.
 *
 * @example
 * Pair.fst(["a", 1]); // => "a"
 */
export function fst<A>(pair: Pair<A, unknown>): A {
  demand("Pair.fst", "its argument", aPair, pair);
  return pair[0];
}

/**
 * The second half.
 *
 * @example
 * Pair.snd(["a", 1]); // => 1
 */
export function snd<B>(pair: Pair<unknown, B>): B {
  demand("Pair.snd", "its argument", aPair, pair);
  return pair[1];
}

/**
 * Lets the halves trade places.
 *
 * @example
 * Pair.swap(["a", 1]); // => [1, "a"]
 */
export function swap<A, B>(pair: Pair<A, B>): Pair<B, A> {
  demand("Pair.swap", "its argument", aPair, pair);
  return [pair[1], pair[0]];
}

/**
 * Changes the first half with `f`, and then the second with `g`.
 *
 * @example
 * Pair.bimap(["ab", 1], (text) => text.length, (n) => -n); // => [2, -1]
 */
export const bimap: TwoForms<
  <A, B, C, D>(pair: Pair<A, B>, f: (a: A) => C, g: (b: B) => D) => Pair<C, D>,
  <A, B, C, D>(f: (a: A) => C, g: (b: B) => D) => (pair: Pair<A, B>) => Pair<C, D>
> = /* @__PURE__ */ twoForms("Pair.bimap", { pair: aPair, f: aFunction, g: aFunction }, ([a, b], f, g) => [
  f(a),
  g(b),
]);

/**
 * Changes the first half.
 *
 * @example
 * Pair.mapFst(["ab", 1], (text) => text.length); // => [2, 1]
 */
export const mapFst: TwoForms<
  <A, B, C>(pair: Pair<A, B>, f: (a: A) => C) => Pair<C, B>,
  <A, C>(f: (a: A) => C) => <B>(pair: Pair<A, B>) => Pair<C, B>
> = /* @__PURE__ */ twoForms("Pair.mapFst", { pair: aPair, f: aFunction }, ([a, b], f) => [f(a), b]);

/**
 * Changes the second half.
 *
 * @example
 * Pair.mapSnd(["ab", 1], (n) => -n); // => ["ab", -1]
 */
export const mapSnd: TwoForms<
  <A, B, C>(pair: Pair<A, B>, f: (b: B) => C) => Pair<A, C>,
  <B, C>(f: (b: B) => C) => <A>(pair: Pair<A, B>) => Pair<A, C>
> = /* @__PURE__ */ twoForms("Pair.mapSnd", { pair: aPair, f: aFunction }, ([a, b], f) => [a, f(b)]);

/**
 * Turns a function of a pair into one that takes the halves one call at a time.
 *
 * @example
 * const repeat = ([text, n]: Pair<string, number>) => text.repeat(n);
 * Pair.curry(repeat)("ab")(2); // => "abab"
 */
export function curry<A, B, C>(f: (pair: Pair<A, B>) => C): (a: A) => (b: B) => C {
  demand("Pair.curry", "f", aFunction, f);
  return (a) => (b) => f([a, b]);
}

/**
 * Turns a function that takes two values, one call at a time, into one that takes a pair.
 *
 * @example
 * const repeat = (text: string) => (n: number) => text.repeat(n);
 * Pair.uncurry(repeat)(["ab", 2]); // => "abab"
 */
export function uncurry<A, B, C>(f: (a: A) => (b: B) => C): (pair: Pair<A, B>) => C {
  demand("Pair.uncurry", "f", aFunction, f);
  return (pair) => {
    demand("Pair.uncurry(f)", "its argument", aPair, pair);
    const rest = f(pair[0]);
    demand("Pair.uncurry", "what f gives", aFunction, rest);
    return rest(pair[1]);
  };
}
