import {
  aFunction,
  aList,
  anything,
  aWholeNumber,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { NonEmptyList, Option } from "@preface/specs";
import type { Narrowed } from "../../internal/types/narrowed.js";
import { none, some } from "../option/cases.js";
import type { List } from "./core.js";

function itemAt<A>(items: List<A>, index: number): Option<A> {
  return index >= 0 && index < items.length ? some(items[index]) : none;
}

/**
 * Whether a list has a first item. It narrows.
 *
 * @example
 * List.isNonEmpty([1]); // => true
 */
export function isNonEmpty<A>(items: List<A>): items is NonEmptyList<A> {
  demand("List.isNonEmpty", "items", aList, items);
  return items.length > 0;
}

/**
 * The first item, if there is one.
 *
 * @example
 * List.head([1, 2]); // => Option.some(1)
 * List.head([]); // => Option.none
 */
export function head<A>(items: List<A>): Option<A> {
  demand("List.head", "items", aList, items);
  return itemAt(items, 0);
}

/**
 * The last item, if there is one.
 *
 * @example
 * List.last([1, 2]); // => Option.some(2)
 */
export function last<A>(items: List<A>): Option<A> {
  demand("List.last", "items", aList, items);
  return itemAt(items, items.length - 1);
}

/**
 * The item at an index, if there is one. A negative index counts from the end.
 *
 * @example
 * List.at(["a", "b"], -1); // => Option.some("b")
 * pipe(["a", "b"], List.at(2)); // => Option.none
 */
export const at: TwoForms<
  <A>(items: List<A>, index: number) => Option<A>,
  (index: number) => <A>(items: List<A>) => Option<A>
> = /* @__PURE__ */ twoForms("List.at", { items: aList, index: aWholeNumber }, (items, index) =>
  itemAt(items, index < 0 ? items.length + index : index),
);

/**
 * The first item for which `f` holds, if there is one. A type guard narrows it.
 *
 * @example
 * List.find([1, 4, 9], (n) => n > 1); // => Option.some(4)
 */
export const find: {
  <A, B extends A, C extends A = A>(items: List<C> & List<A>, f: (a: A) => a is B): Option<Narrowed<C, B>>;
  <A, B extends A>(f: (a: A) => a is B): <C extends A>(items: List<C> & List<A>) => Option<Narrowed<C, B>>;
} & TwoForms<
  <A>(items: List<A>, f: (a: A) => boolean) => Option<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(items: List<B> & List<A>) => Option<B>
> = /* @__PURE__ */ twoForms("List.find", { items: aList, f: aFunction }, (items, f) =>
  itemAt(
    items,
    items.findIndex((a) => f(a)),
  ),
);

type Search<Found> = TwoForms<
  <A>(items: List<A>, item: A) => Found,
  <A>(item: NoInfer<A>) => (items: List<A>) => Found
>;

/** `===`, except that NaN is found too, as by a Set and by an array's `includes`. */
function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/**
 * Whether an item is in the list. Objects are compared by identity, and NaN equals NaN.
 *
 * @example
 * List.includes([1, 2], 2); // => true
 */
export const includes: Search<boolean> = /* @__PURE__ */ twoForms(
  "List.includes",
  { items: aList, item: anything },
  (items, item) => items.includes(item),
);

/**
 * Where an item first occurs, or -1. It compares as `includes` does.
 *
 * @example
 * List.indexOf(["a", "b", "a"], "a"); // => 0
 */
export const indexOf: Search<number> = /* @__PURE__ */ twoForms(
  "List.indexOf",
  { items: aList, item: anything },
  (items, item) => items.findIndex((a) => same(a, item)),
);

/**
 * Where an item last occurs, or -1. It compares as `includes` does.
 *
 * @example
 * List.lastIndexOf(["a", "b", "a"], "a"); // => 2
 */
export const lastIndexOf: Search<number> = /* @__PURE__ */ twoForms(
  "List.lastIndexOf",
  { items: aList, item: anything },
  (items, item) => {
    let index = items.length - 1;
    while (index >= 0 && !same(items[index], item)) index--;
    return index;
  },
);

type Ask = TwoForms<
  <A>(items: List<A>, f: (a: A) => boolean) => boolean,
  <A>(f: (a: A) => boolean) => (items: List<A>) => boolean
>;

/**
 * Whether `f` holds for every item. It is not called after the first that fails.
 *
 * @example
 * List.forAll([2, 4], (n) => n % 2 === 0); // => true
 */
export const forAll: Ask = /* @__PURE__ */ twoForms(
  "List.forAll",
  { items: aList, f: aFunction },
  (items, f) => items.every((a) => f(a)),
);

/**
 * Whether `f` holds for some item. It is not called after the first that passes.
 *
 * @example
 * pipe([1, 2], List.exists((n) => n > 5)); // => false
 */
export const exists: Ask = /* @__PURE__ */ twoForms(
  "List.exists",
  { items: aList, f: aFunction },
  (items, f) => items.some((a) => f(a)),
);
