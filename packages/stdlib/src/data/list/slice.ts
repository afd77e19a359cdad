import { aFunction, aList, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { aLimit, aSize } from "../../internal/number-checks.js";
import type { List } from "./core.js";
import type { Keep, Narrow } from "./select.js";

type Cut = TwoForms<<A>(items: List<A>, n: number) => List<A>, (n: number) => <A>(items: List<A>) => List<A>>;
type Split = TwoForms<
  <A>(items: List<A>, size: number) => List<List<A>>,
  (size: number) => <A>(items: List<A>) => List<List<A>>
>;

/**
 * All but the first item. An empty list stays empty.
 *
 * @example
 * List.tail([1, 2, 3]); // => [2, 3]
 */
export function tail<A>(items: List<A>): List<A> {
  demand("List.tail", "items", aList, items);
  return items.slice(1);
}

/**
 * All but the last item. An empty list stays empty.
 *
 * @example
 * List.init([1, 2, 3]); // => [1, 2]
 */
export function init<A>(items: List<A>): List<A> {
  demand("List.init", "items", aList, items);
  return items.slice(0, -1);
}

/**
 * The first `n` items, or all of them if there are fewer.
 *
 * @example
 * List.take([1, 2, 3], 2); // => [1, 2]
 * List.take([1, 2, 3], -1); // throws "n must be a whole number, 0 or more"
 */
export const take: Cut = /* @__PURE__ */ twoForms("List.take", { items: aList, n: aLimit }, (items, n) =>
  items.slice(0, n),
);

/**
 * What follows the first `n` items.
 *
 * @example
 * pipe([1, 2, 3], List.drop(2)); // => [3]
 */
export const drop: Cut = /* @__PURE__ */ twoForms("List.drop", { items: aList, n: aLimit }, (items, n) =>
  items.slice(n),
);

function countWhile<A>(items: List<A>, f: (a: A) => boolean): number {
  let count = 0;
  while (count < items.length && f(items[count])) count++;
  return count;
}

/**
 * The items before the first for which `f` fails.
 *
 * @example
 * List.takeWhile([1, 2, 9, 3], (n) => n < 5); // => [1, 2]
 */
export const takeWhile: Narrow & Keep = /* @__PURE__ */ twoForms(
  "List.takeWhile",
  { items: aList, f: aFunction },
  (items, f) => items.slice(0, countWhile(items, f)),
);

/**
 * The items from the first for which `f` fails.
 *
 * @example
 * List.dropWhile([1, 2, 9, 3], (n) => n < 5); // => [9, 3]
 */
export const dropWhile: Keep = /* @__PURE__ */ twoForms(
  "List.dropWhile",
  { items: aList, f: aFunction },
  (items, f) => items.slice(countWhile(items, f)),
);

/**
 * Cuts a list into pieces of `size` items. The last piece may be shorter.
 *
 * @example
 * List.chunk([1, 2, 3, 4, 5], 2); // => [[1, 2], [3, 4], [5]]
 */
export const chunk: Split = /* @__PURE__ */ twoForms(
  "List.chunk",
  { items: aList, size: aSize },
  (items, size) =>
    Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size)),
);

/**
 * Every run of `size` neighbours, each as a list of its own. A list shorter than `size` has none.
 *
 * @example
 * List.slidingWindow([1, 2, 3, 4], 3); // => [[1, 2, 3], [2, 3, 4]]
 */
export const slidingWindow: Split = /* @__PURE__ */ twoForms(
  "List.slidingWindow",
  { items: aList, size: aSize },
  (items, size) =>
    Array.from({ length: Math.max(0, items.length - size + 1) }, (_, i) => items.slice(i, i + size)),
);
