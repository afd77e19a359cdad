import { aFunction, aPair, demand } from "@preface/make/internal/arguments";
import { type Show, showContents } from "../../internal/show.js";
import { type Equals, sameContents } from "../../internal/structural-equality/equals.js";
import type { Pair } from "./core.js";

/**
 * Whether two pairs have equal halves. Plain data is compared part by part, unless you pass your own
 * comparisons.
 *
 * @example
 * Pair.equals(["a", [1]], ["a", [1]]); // => true
 * Pair.equals(["a", 1], ["A", 1], (x, y) => x.toLowerCase() === y.toLowerCase()); // => true
 */
export function equals<A, B>(
  a: Pair<A, B>,
  b: Pair<A, B>,
  onFst: Equals<A> = sameContents,
  onSnd: Equals<B> = sameContents,
): boolean {
  for (const pair of [a, b]) demand("Pair.equals", "each side", aPair, pair);
  for (const f of [onFst, onSnd]) demand("Pair.equals", "a comparison", aFunction, f);
  return onFst(a[0], b[0]) && onSnd(a[1], b[1]);
}

function print<A, B>(pair: Pair<A, B>, onFst: Show<A> = showContents, onSnd: Show<B> = showContents): string {
  demand("Pair.show", "its first argument", aPair, pair);
  for (const f of [onFst, onSnd]) demand("Pair.show", "a printer", aFunction, f);
  return `[${onFst(pair[0])}, ${onSnd(pair[1])}]`;
}

/**
 * A pair as text. You can pass your own printer for each half.
 *
 * @example
 * Pair.show(["a", Option.some(1)]); // => '["a", Some(1)]'
 * pipe(Pair.pair(1, 2), Pair.show((n) => n.toFixed(1))); // => "[1.0, 2]"
 */
export function show<A, B>(onFst: Show<A>, onSnd?: Show<B>): (pair: Pair<A, B>) => string;
export function show<A, B>(pair: Pair<A, B>, onFst?: Show<A>, onSnd?: Show<B>): string;
export function show<A, B>(
  first: Pair<A, B> | Show<A>,
  second?: Show<A> & Show<B>,
  onSnd?: Show<B>,
): string | ((pair: Pair<A, B>) => string) {
  return typeof first === "function"
    ? (pair) => print(pair, first, second)
    : print<A, B>(first, second, onSnd);
}
