import {
  aFunction,
  aList,
  aNonEmptyList,
  anything,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { HKT, NonEmptyList, Option } from "@preface/specs";
import * as List from "../list/core.js";
import { knownNonEmpty } from "../list/grow.js";
import { none, some } from "../option/cases.js";

/** NonEmptyList, for `Make` and `Kind`. */
export interface NonEmptyListF extends HKT {
  readonly type: NonEmptyList<this["A"]>;
}

/**
 * A list of one item.
 *
 * @example
 * NonEmptyList.create(1); // => [1]
 */
export function create<A>(a: A): NonEmptyList<A> {
  return [a];
}

/**
 * `create`, under the name that every monad has.
 *
 * @example
 * NonEmptyList.pure(1); // => [1]
 */
export const pure: <A>(a: A) => NonEmptyList<A> = create;

/**
 * A first item, followed by any list.
 *
 * @example
 * NonEmptyList.cons(1, [2, 3]); // => [1, 2, 3]
 */
export const cons: TwoForms<
  <A, B>(head: A, tail: List.List<B>) => NonEmptyList<A | B>,
  <B>(tail: List.List<B>) => <A>(head: A) => NonEmptyList<A | B>
> = /* @__PURE__ */ twoForms("NonEmptyList.cons", { head: anything, tail: aList }, (head, tail) => [
  head,
  ...tail,
]);

/**
 * A copy of a list, if it has an item.
 *
 * @example
 * NonEmptyList.fromList([1, 2]); // => Option.some([1, 2])
 * NonEmptyList.fromList([]); // => Option.none
 */
export function fromList<A>(items: List.List<A>): Option<NonEmptyList<A>> {
  demand("NonEmptyList.fromList", "items", aList, items);
  return items.length > 0 ? some(knownNonEmpty([...items])) : none;
}

/**
 * Changes each item.
 *
 * @example
 * NonEmptyList.map([1, 2], (n) => n * 2); // => [2, 4]
 */
export const map: TwoForms<
  <A, B>(items: NonEmptyList<A>, f: (a: A) => B) => NonEmptyList<B>,
  <A, B>(f: (a: A) => B) => (items: NonEmptyList<A>) => NonEmptyList<B>
> = /* @__PURE__ */ twoForms("NonEmptyList.map", { items: aNonEmptyList, f: aFunction }, (items, f) =>
  knownNonEmpty(List.map(items, f)),
);

/**
 * `map`, where `f` gets the index after the item.
 *
 * @example
 * NonEmptyList.mapi(["a", "b"], (letter, index) => letter + index); // => ["a0", "b1"]
 */
export const mapi: TwoForms<
  <A, B>(items: NonEmptyList<A>, f: (a: A, index: number) => B) => NonEmptyList<B>,
  <A, B>(f: (a: A, index: number) => B) => (items: NonEmptyList<A>) => NonEmptyList<B>
> = /* @__PURE__ */ twoForms("NonEmptyList.mapi", { items: aNonEmptyList, f: aFunction }, (items, f) =>
  knownNonEmpty(items.map((a, index) => f(a, index))),
);

/**
 * Makes a non-empty list from each item, and joins those lists in order.
 *
 * @example
 * NonEmptyList.bind([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const bind: TwoForms<
  <A, B>(items: NonEmptyList<A>, f: (a: A) => NonEmptyList<B>) => NonEmptyList<B>,
  <A, B>(f: (a: A) => NonEmptyList<B>) => (items: NonEmptyList<A>) => NonEmptyList<B>
> = /* @__PURE__ */ twoForms("NonEmptyList.bind", { items: aNonEmptyList, f: aFunction }, (items, f) =>
  joinAll("NonEmptyList.bind", "what f gives", List.map(items, f)),
);

function joinAll<A>(where: string, what: string, lists: List.List<NonEmptyList<A>>): NonEmptyList<A> {
  for (const items of lists) demand(where, what, aNonEmptyList, items);
  return knownNonEmpty(List.join(lists));
}

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * NonEmptyList.flatMap(["a", "b"], (s) => [s, s]); // => ["a", "a", "b", "b"]
 */
export const flatMap: typeof bind = bind;

/**
 * Flattens non-empty lists, by one level.
 *
 * @example
 * NonEmptyList.join([[1], [2, 3]]); // => [1, 2, 3]
 */
export function join<A>(lists: NonEmptyList<NonEmptyList<A>>): NonEmptyList<A> {
  demand("NonEmptyList.join", "lists", aNonEmptyList, lists);
  return joinAll("NonEmptyList.join", "each item", lists);
}

/**
 * Another name for `join`.
 *
 * @example
 * NonEmptyList.flatten([[1], [2, 3]]); // => [1, 2, 3]
 */
export const flatten: typeof join = join;

type Concat = TwoForms<
  <A, B>(first: NonEmptyList<A>, second: List.List<B>) => NonEmptyList<A | B>,
  <B>(second: List.List<B>) => <A>(first: NonEmptyList<A>) => NonEmptyList<A | B>
>;

/**
 * The items of a non-empty list, and then those of any list.
 *
 * @example
 * NonEmptyList.concat([1], [2, 3]); // => [1, 2, 3]
 */
export const concat: Concat = /* @__PURE__ */ twoForms(
  "NonEmptyList.concat",
  { first: aNonEmptyList, second: aList },
  (first, second) => [...first, ...second],
);

/**
 * The items from last to first.
 *
 * @example
 * NonEmptyList.reverse([1, 2, 3]); // => [3, 2, 1]
 */
export function reverse<A>(items: NonEmptyList<A>): NonEmptyList<A> {
  demand("NonEmptyList.reverse", "items", aNonEmptyList, items);
  return knownNonEmpty([...items].reverse());
}

/**
 * The items of `first` from last to first, and then those of `second` in order.
 *
 * @example
 * NonEmptyList.reverseConcat([2, 1], [3, 4]); // => [1, 2, 3, 4]
 */
export const reverseConcat: Concat = /* @__PURE__ */ twoForms(
  "NonEmptyList.reverseConcat",
  { first: aNonEmptyList, second: aList },
  (first, second) => concat(reverse(first), second),
);
