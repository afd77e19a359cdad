import {
  aFunction,
  aList,
  type Check,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { NonEmptyList } from "@preface/specs";
import { aNumber } from "../../internal/number-checks.js";
import { aKey } from "../../internal/property-keys.js";
import type { List } from "./core.js";

/**
 * The items from last to first.
 *
 * @example
 * List.reverse([1, 2, 3]); // => [3, 2, 1]
 */
export function reverse<A>(items: List<A>): List<A> {
  demand("List.reverse", "items", aList, items);
  return [...items].reverse();
}

/** Sorts indices, because an array's own `sort` moves `undefined` to the end without asking the order. */
function sortedByKeys<A, K>(items: List<A>, keys: List<K>, order: (a: K, b: K) => number): List<A> {
  return [...items.keys()].sort((i, j) => order(keys[i], keys[j])).map((index) => items[index]);
}

/**
 * A sorted copy. `order` gives a negative number when its first argument comes first. Ties keep their order.
 *
 * @example
 * List.sort([10, 9, 1], (a, b) => a - b); // => [1, 9, 10]
 */
export const sort: TwoForms<
  <A>(items: List<A>, order: (a: A, b: A) => number) => List<A>,
  <A>(order: (a: A, b: A) => number) => <B extends A>(items: List<B> & List<A>) => List<B>
> = /* @__PURE__ */ twoForms("List.sort", { items: aList, order: aFunction }, (items, order) =>
  sortedByKeys(items, items, (a, b) => {
    const sign = order(a, b);
    // A comparison such as `a > b` is never negative, and would leave the list unsorted in silence.
    demand("List.sort", "what order gives", aNumber, sign);
    return sign;
  }),
);

type SortKey = number | string | bigint | boolean | Date;

const aSortKey: Check = {
  expected: "a number, a string, a bigint, a boolean or a Date",
  accepts: (value) =>
    ["number", "string", "bigint", "boolean"].includes(typeof value) ||
    Object.prototype.toString.call(value) === "[object Date]",
};

function ascending(a: SortKey, b: SortKey): number {
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/**
 * A copy sorted by a key, smallest first, as `<` sees it. `keyOf` is called once for each item, and must not mix
 * strings with other keys. Ties keep their order. NaN and invalid dates come last.
 *
 * @example
 * List.sortBy(["ccc", "a", "bb"], (word) => word.length); // => ["a", "bb", "ccc"]
 */
export const sortBy: TwoForms<
  <A>(items: List<A>, keyOf: (a: A) => SortKey) => List<A>,
  <A>(keyOf: (a: A) => SortKey) => <B extends A>(items: List<B> & List<A>) => List<B>
> = /* @__PURE__ */ twoForms("List.sortBy", { items: aList, keyOf: aFunction }, (items, keyOf) => {
  const keys = Array.from(items, (a) => {
    const key = keyOf(a);
    demand("List.sortBy", "each key", aSortKey, key);
    return typeof key === "object" ? key.getTime() : key;
  });
  // `<` has no consistent answer between a word and a number, so the result would be in no order at all.
  if (keys.some((key) => (typeof key === "string") !== (typeof keys[0] === "string"))) {
    throw new TypeError("List.sortBy: the keys must all be strings, or none of them, but got a mixture");
  }
  return sortedByKeys(items, keys, ascending);
});

type Groups<K extends PropertyKey, A> = Partial<Record<K, NonEmptyList<A>>>;

function groupsOf<A, K extends PropertyKey>(items: List<A>, keyOf: (a: A) => K): Groups<K, A> {
  const groups = new Map<PropertyKey, A[]>();
  for (const a of items) {
    const key = keyOf(a);
    demand("List.groupBy", "each key", aKey, key);
    // In a record, 1 and "1" are one key.
    const name = typeof key === "number" ? String(key) : key;
    const group = groups.get(name);
    if (group) group.push(a);
    else groups.set(name, [a]);
  }
  // `fromEntries` makes own properties, so `__proto__` stays an ordinary key. Its type forgets the keys.
  return Object.fromEntries<unknown>(groups) as Groups<K, A>;
}

/**
 * Gathers the items that share a key, in order, into a plain record. `"__proto__"` and `"constructor"` are keys
 * like any other. As with any record, ask `Object.hasOwn` before you look up a key that comes from outside.
 *
 * @example
 * List.groupBy([1, 2, 3], (n) => (n % 2 === 0 ? "even" : "odd")); // => { odd: [1, 3], even: [2] }
 */
export const groupBy: TwoForms<
  <A, K extends PropertyKey>(items: List<A>, keyOf: (a: A) => K) => Groups<K, A>,
  <A, K extends PropertyKey>(keyOf: (a: A) => K) => <B extends A>(items: List<B> & List<A>) => Groups<K, B>
> = /* @__PURE__ */ twoForms("List.groupBy", { items: aList, keyOf: aFunction }, groupsOf);
