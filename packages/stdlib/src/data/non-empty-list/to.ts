import {
  aFunction,
  aModule,
  aNonEmptyList,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import { combineBalanced } from "@preface/make/internal/sequencing";
import type { NonEmptyList, Option, Semigroup } from "@preface/specs";
import { inBrackets, itemsEqualOf, showItemsOf } from "../../internal/iterable-items.js";
import type { Show } from "../../internal/show.js";
import type { Equals } from "../../internal/structural-equality/equals.js";
import type { List } from "../list/core.js";
import { fromList } from "./core.js";

/**
 * The first item. There always is one, so it needs no Option.
 *
 * @example
 * NonEmptyList.head([1, 2]); // => 1
 */
export function head<A>(items: NonEmptyList<A>): A {
  demand("NonEmptyList.head", "items", aNonEmptyList, items);
  return items[0];
}

/**
 * The last item.
 *
 * @example
 * NonEmptyList.last([1, 2]); // => 2
 */
export function last<A>(items: NonEmptyList<A>): A {
  demand("NonEmptyList.last", "items", aNonEmptyList, items);
  return items[items.length - 1];
}

/**
 * The items after the first, if there are any. `List.tail` gives them as a list that may be empty.
 *
 * @example
 * NonEmptyList.tail([1, 2]); // => Option.some([2])
 * NonEmptyList.tail([1]); // => Option.none
 */
export function tail<A>(items: NonEmptyList<A>): Option<NonEmptyList<A>> {
  demand("NonEmptyList.tail", "items", aNonEmptyList, items);
  return fromList(items.slice(1));
}

/**
 * A copy of the items, as a plain list. Every List function also takes a NonEmptyList as it is.
 *
 * @example
 * NonEmptyList.toList([1, 2]); // => [1, 2]
 */
export function toList<A>(items: NonEmptyList<A>): List<A> {
  demand("NonEmptyList.toList", "items", aNonEmptyList, items);
  return [...items];
}

/**
 * Combines the items in order. There is always one to start from, so a semigroup is enough: any object with a
 * `combine`.
 *
 * @example
 * NonEmptyList.reduce([3, 9, 4], { combine: Math.max }); // => 9
 */
export const reduce: TwoForms<
  <A>(items: NonEmptyList<A>, semigroup: Semigroup.Core<A>) => A,
  <A>(semigroup: Semigroup.Core<A>) => (items: NonEmptyList<A>) => A
> = /* @__PURE__ */ twoForms(
  "NonEmptyList.reduce",
  { items: aNonEmptyList, semigroup: /* @__PURE__ */ aModule("a Semigroup, such as { combine }", "combine") },
  (items, semigroup) => combineBalanced(items, (a, b) => semigroup.combine(a, b)),
);

/**
 * Calls `f` on each item in order, for its side effect.
 *
 * @example
 * const seen: number[] = [];
 * NonEmptyList.iter([1, 2], (n) => seen.push(n));
 * seen; // => [1, 2]
 */
export const iter: TwoForms<
  <A>(items: NonEmptyList<A>, f: (a: A) => void) => void,
  <A>(f: (a: A) => void) => (items: NonEmptyList<A>) => void
> = /* @__PURE__ */ twoForms("NonEmptyList.iter", { items: aNonEmptyList, f: aFunction }, (items, f) => {
  for (const a of items) f(a);
});

/**
 * `iter`, where `f` gets the index after the item.
 *
 * @example
 * const seen: string[] = [];
 * NonEmptyList.iteri(["a", "b"], (letter, index) => seen.push(letter + index));
 * seen; // => ["a0", "b1"]
 */
export const iteri: TwoForms<
  <A>(items: NonEmptyList<A>, f: (a: A, index: number) => void) => void,
  <A>(f: (a: A, index: number) => void) => (items: NonEmptyList<A>) => void
> = /* @__PURE__ */ twoForms("NonEmptyList.iteri", { items: aNonEmptyList, f: aFunction }, (items, f) => {
  for (const [index, a] of items.entries()) f(a, index);
});

/**
 * Whether two lists have equal items in the same order. You can pass your own comparison.
 *
 * @example
 * NonEmptyList.equals([[1]], [[1]]); // => true
 */
export const equals: <A>(a: NonEmptyList<A>, b: NonEmptyList<A>, onItem?: Equals<A>) => boolean =
  /* @__PURE__ */ itemsEqualOf("NonEmptyList.equals", aNonEmptyList);

/**
 * The list as text. You can pass your own printer for its items.
 *
 * @example
 * NonEmptyList.show(["a", "b"]); // => '["a", "b"]'
 */
export const show: {
  <A>(onItem: Show<A>): (items: NonEmptyList<A>) => string;
  <A>(items: NonEmptyList<A>, onItem?: Show<A>): string;
} = /* @__PURE__ */ showItemsOf("NonEmptyList.show", aNonEmptyList, inBrackets);
