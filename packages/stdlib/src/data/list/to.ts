import { aList, aPairOf, aString, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Pair } from "@preface/specs";
import type { Piped } from "@preface/specs/internal";
import { inBrackets, itemsEqualOf, showItemsOf } from "../../internal/iterable-items.js";
import { aNumber } from "../../internal/number-checks.js";
import type { Show } from "../../internal/show.js";
import type { Equals } from "../../internal/structural-equality/equals.js";
import type { List } from "./core.js";

/**
 * The items as one string, with `separator` between them. Each goes through `String`, `null` included.
 *
 * @example
 * pipe(["a", "b"], List.joinWith(", ")); // => "a, b"
 */
export const joinWith: TwoForms<
  (items: List<unknown>, separator: string) => string,
  (separator: string) => (items: List<unknown>) => string
> = /* @__PURE__ */ twoForms("List.joinWith", { items: aList, separator: aString }, (items, separator) =>
  items.map(String).join(separator),
);

/**
 * Adds numbers up. An empty list gives 0.
 *
 * @example
 * List.sum([1, 2, 3]); // => 6
 */
export function sum(numbers: List<number>): number {
  demand("List.sum", "numbers", aList, numbers);
  let total = 0;
  for (const n of numbers) {
    demand("List.sum", "each item", aNumber, n);
    total += n;
  }
  return total;
}

/**
 * A new Set of the items.
 *
 * @example
 * List.toSet([1, 2, 1]); // => new Set([1, 2])
 */
export function toSet<A>(items: List<A>): Set<A> {
  demand("List.toSet", "items", aList, items);
  return new Set(items);
}

const anEntry = /* @__PURE__ */ aPairOf("a [key, value] pair");

/**
 * A new Map from `[key, value]` pairs. When a key repeats, its last value wins.
 *
 * @example
 * List.toMap(List.zip(["a", "b"], [1, 2])); // => new Map([["a", 1], ["b", 2]])
 */
export function toMap<K, V>(entries: List<Pair<K, V>>): Map<K, V> {
  demand("List.toMap", "entries", aList, entries);
  for (const entry of entries) demand("List.toMap", "each item", anEntry, entry);
  return new Map(entries);
}

/**
 * Whether two lists have equal items in the same order. Plain data is compared part by part, unless you pass
 * your own comparison.
 *
 * @example
 * List.equals([{ id: 1 }], [{ id: 1 }]); // => true
 * List.equals(["a"], ["A"], (a, b) => a.toLowerCase() === b.toLowerCase()); // => true
 */
export const equals: <A>(a: List<A>, b: List<A>, onItem?: Equals<A>) => boolean =
  /* @__PURE__ */ itemsEqualOf("List.equals", aList);

/**
 * A list as text. You can pass your own printer for its items.
 *
 * @example
 * List.show([Option.some(1), Option.none]); // => "[Some(1), None]"
 * pipe([1, 2], List.show((n) => n.toFixed(1))); // => "[1.0, 2.0]"
 */
export const show: {
  <const A>(onItem: Show<A>): Piped<{ step(items: List<A>): string }>;
  <A>(items: List<A>, onItem?: Show<A>): string;
} = /* @__PURE__ */ showItemsOf("List.show", aList, inBrackets);
