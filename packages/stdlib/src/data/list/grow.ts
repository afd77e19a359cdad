import { aList, anything, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { NonEmptyList, Pair } from "@preface/specs";
import { aLength } from "../../internal/number-checks.js";
import { openRange } from "../../internal/number-range.js";
import type { List } from "./core.js";

type Add = TwoForms<
  <A, B>(items: List<A>, item: B) => NonEmptyList<A | B>,
  <B>(item: B) => <A>(items: List<A>) => NonEmptyList<A | B>
>;
type Pad = TwoForms<
  <A, B>(items: List<A>, length: number, filler: B) => List<A | B>,
  <B>(length: number, filler: B) => <A>(items: List<A>) => List<A | B>
>;

/** For a list that was made in a way that leaves it an item, which the compiler cannot follow. */
export function knownNonEmpty<A>(items: List<A>): NonEmptyList<A> {
  return items as NonEmptyList<A>;
}

/**
 * The whole numbers from `start` up to, but without, `end`. A negative `step` counts down. One that is too
 * large to be exact, as most are past `2 ** 53`, is a RangeError.
 *
 * @example
 * List.range(1, 4); // => [1, 2, 3]
 * List.range(6, 0, -2); // => [6, 4, 2]
 */
export function range(start: number, end: number, step = 1): List<number> {
  const [length, at] = openRange("List.range", start, end, step);
  demand("List.range", "the count of numbers", aLength, length);
  return Array.from({ length }, (_, index) => at(index));
}

/**
 * Adds one item at the start.
 *
 * @example
 * List.prepend([2, 3], 1); // => [1, 2, 3]
 */
export const prepend: Add = /* @__PURE__ */ twoForms(
  "List.prepend",
  { items: aList, item: anything },
  (items, item) => [item, ...items],
);

/**
 * Adds one item at the end. To add a list of them, use `concat`.
 *
 * @example
 * pipe([1, 2], List.append(3)); // => [1, 2, 3]
 */
export const append: Add = /* @__PURE__ */ twoForms(
  "List.append",
  { items: aList, item: anything },
  (items, item) => knownNonEmpty([...items, item]),
);

function padding<B>(items: List<unknown>, length: number, filler: B): List<B> {
  return new Array<B>(Math.max(0, length - items.length)).fill(filler);
}

/**
 * Adds `filler` at the start until the list has `length` items. A longer list is not cut.
 *
 * @example
 * List.padStart([1, 2, 3], 6, -1); // => [-1, -1, -1, 1, 2, 3]
 */
export const padStart: Pad = /* @__PURE__ */ twoForms(
  "List.padStart",
  { items: aList, length: aLength, filler: anything },
  (items, length, filler) => [...padding(items, length, filler), ...items],
);

/**
 * Adds `filler` at the end until the list has `length` items. A longer list is not cut.
 *
 * @example
 * pipe(["a"], List.padEnd(3, "")); // => ["a", "", ""]
 */
export const padEnd: Pad = /* @__PURE__ */ twoForms(
  "List.padEnd",
  { items: aList, length: aLength, filler: anything },
  (items, length, filler) => [...items, ...padding(items, length, filler)],
);

/**
 * Pairs the items of two lists by position, as far as the shorter one goes.
 *
 * @example
 * List.zip([1, 2, 3], ["a", "b"]); // => [[1, "a"], [2, "b"]]
 */
export const zip: TwoForms<
  <A, B>(first: List<A>, second: List<B>) => List<Pair<A, B>>,
  <B>(second: List<B>) => <A>(first: List<A>) => List<Pair<A, B>>
> = /* @__PURE__ */ twoForms("List.zip", { first: aList, second: aList }, (first, second) =>
  first.slice(0, second.length).map((a, index) => [a, second[index]] as const),
);

/**
 * Pairs each item with its index, the index first.
 *
 * @example
 * List.enumerate(["a", "b"]); // => [[0, "a"], [1, "b"]]
 */
export function enumerate<A>(items: List<A>): List<Pair<number, A>> {
  demand("List.enumerate", "items", aList, items);
  return [...items.entries()];
}
