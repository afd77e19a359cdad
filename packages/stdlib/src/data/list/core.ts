import {
  aFunction,
  aList,
  anything,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";
import type { Piped } from "@preface/specs/internal";

/** A list is a readonly array, so any array will do. */
export type List<A> = readonly A[];

/** List, for `Make` and `Kind`. */
export interface ListF extends HKT {
  readonly type: List<this["A"]>;
}

/**
 * The list with no items. It is frozen.
 *
 * @example
 * List.empty; // => []
 */
export const empty: List<never> = /* @__PURE__ */ Object.freeze([]);

/**
 * A list of one item.
 *
 * @example
 * List.pure(1); // => [1]
 */
export function pure<A>(a: A): List<A> {
  return [a];
}

/**
 * Changes each item. Unlike an array's own `map`, `f` gets the item alone.
 *
 * @example
 * List.map(["1", "2", "3"], Number.parseInt); // => [1, 2, 3]
 */
export const map: TwoForms<
  <A, B>(items: List<A>, f: (a: A) => B) => List<B>,
  <const A, B>(f: (a: A) => B) => Piped<{ step(items: List<A>): List<B> }>
> = /* @__PURE__ */ twoForms("List.map", { items: aList, f: aFunction }, (items, f) =>
  items.map((a) => f(a)),
);

function concatMap<A, B>(where: string, what: string, items: List<A>, f: (a: A) => List<B>): List<B> {
  const all: B[] = [];
  for (const item of items) {
    const some = f(item);
    demand(where, what, aList, some);
    // An iterator is slow here, once it has met arrays of several kinds.
    for (let index = 0; index < some.length; index++) all.push(some[index]);
  }
  return all;
}

/**
 * Makes a list from each item, and joins those lists in order.
 *
 * @example
 * List.bind([1, 2, 3], (n) => [n, n * 10]); // => [1, 10, 2, 20, 3, 30]
 */
export const bind: TwoForms<
  <A, B>(items: List<A>, f: (a: A) => List<B>) => List<B>,
  <const A, B>(f: (a: A) => List<B>) => Piped<{ step(items: List<A>): List<B> }>
> = /* @__PURE__ */ twoForms("List.bind", { items: aList, f: aFunction }, (items, f) =>
  concatMap("List.bind", "what f gives", items, f),
);

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * pipe(["ab", "c"], List.flatMap((word) => [...word])); // => ["a", "b", "c"]
 */
export const flatMap: typeof bind = bind;

/**
 * Flattens a list of lists, by one level.
 *
 * @example
 * List.join([[1], [], [2, 3]]); // => [1, 2, 3]
 */
export function join<A>(lists: List<List<A>>): List<A> {
  demand("List.join", "lists", aList, lists);
  return concatMap("List.join", "each item", lists, (items) => items);
}

/**
 * The items of one list, and then those of another.
 *
 * @example
 * pipe([1], List.concat([2, 3])); // => [1, 2, 3]
 */
export const concat: TwoForms<
  <A, B>(first: List<A>, second: List<B>) => List<A | B>,
  <B>(second: List<B>) => <A>(first: List<A>) => List<A | B>
> = /* @__PURE__ */ twoForms("List.concat", { first: aList, second: aList }, (first, second) => [
  ...first,
  ...second,
]);

/**
 * Folds from the first item to the last.
 *
 * @example
 * List.foldLeft(["a", "b"], ">", (text, item) => text + item); // => ">ab"
 */
export const foldLeft: TwoForms<
  <A, B>(items: List<A>, initial: B, f: (soFar: B, a: A) => B) => B,
  <const A, B>(initial: B, f: (soFar: B, a: A) => B) => Piped<{ step(items: List<A>): B }>
> = /* @__PURE__ */ twoForms(
  "List.foldLeft",
  { items: aList, initial: anything, f: aFunction },
  (items, initial, f) => items.reduce((soFar, a) => f(soFar, a), initial),
);

/**
 * Folds from the last item to the first.
 *
 * @example
 * List.foldRight(["a", "b"], "!", (item, rest) => item + rest); // => "ab!"
 */
export const foldRight: TwoForms<
  <A, B>(items: List<A>, initial: B, f: (a: A, rest: B) => B) => B,
  <const A, B>(initial: B, f: (a: A, rest: B) => B) => Piped<{ step(items: List<A>): B }>
> = /* @__PURE__ */ twoForms(
  "List.foldRight",
  { items: aList, initial: anything, f: aFunction },
  (items, initial, f) => items.reduceRight((rest, a) => f(a, rest), initial),
);

/**
 * How many items there are.
 *
 * @example
 * List.length(["a", "b"]); // => 2
 */
export function length<A>(items: List<A>): number {
  demand("List.length", "items", aList, items);
  return items.length;
}
