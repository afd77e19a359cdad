import { aFunction, aList, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Option, Pair } from "@preface/specs";
import { anOption } from "../../internal/success-or-failure/checks.js";
import type { Narrowed } from "../../internal/types/narrowed.js";
import type { List } from "./core.js";

/**
 * A function that keeps some items, chosen by a test. In the data-last form, `B` keeps the type of the items when
 * the callback asks for less, and `& List<A>` is how a `pipe` tells a bare callback that type.
 */
export type Keep = TwoForms<
  <A>(items: List<A>, f: (a: A) => boolean) => List<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(items: List<B> & List<A>) => List<B>
>;

/** The same with a type guard, which every item that is kept has passed. */
export type Narrow = {
  <A, B extends A, C extends A = A>(items: List<C> & List<A>, f: (a: A) => a is B): List<Narrowed<C, B>>;
  <A, B extends A>(f: (a: A) => a is B): <C extends A>(items: List<C> & List<A>) => List<Narrowed<C, B>>;
};

/**
 * The items for which `f` holds. A type guard narrows them.
 *
 * @example
 * List.filter([1, 2, 3, 4], (n) => n % 2 === 0); // => [2, 4]
 */
export const filter: Narrow & Keep = /* @__PURE__ */ twoForms(
  "List.filter",
  { items: aList, f: aFunction },
  (items, f) => items.filter((a) => f(a)),
);

/**
 * The items for which `f` fails. A type guard takes its type out.
 *
 * @example
 * pipe([1, 2, 3, 4], List.reject((n) => n % 2 === 0)); // => [1, 3]
 */
export const reject: {
  <A, B extends A, C extends A = A>(items: List<C> & List<A>, f: (a: A) => a is B): List<Exclude<C, B>>;
  <A, B extends A>(f: (a: A) => a is B): <C extends A>(items: List<C> & List<A>) => List<Exclude<C, B>>;
} & Keep = /* @__PURE__ */ twoForms("List.reject", { items: aList, f: aFunction }, (items, f) =>
  items.filter((a) => !f(a)),
);

/**
 * Changes and filters in one go: it keeps the value of each Some that `f` gives.
 *
 * @example
 * List.filterMap([[1, 2], [], [3]], List.head); // => [1, 3]
 */
export const filterMap: TwoForms<
  <A, B>(items: List<A>, f: (a: A) => Option<B>) => List<B>,
  <A, B>(f: (a: A) => Option<B>) => (items: List<A>) => List<B>
> = /* @__PURE__ */ twoForms("List.filterMap", { items: aList, f: aFunction }, (items, f) => {
  const values = [];
  for (const a of items) {
    const found = f(a);
    demand("List.filterMap", "what f gives", anOption, found);
    if (found._tag === "Some") values.push(found.value);
  }
  return values;
});

/**
 * The items for which `f` holds, and then the others. A type guard narrows both.
 *
 * @example
 * List.partition([1, 2, 3, 4], (n) => n > 3); // => [[4], [1, 2, 3]]
 */
export const partition: {
  <A, B extends A, C extends A = A>(
    items: List<C> & List<A>,
    f: (a: A) => a is B,
  ): Pair<List<Narrowed<C, B>>, List<Exclude<C, B>>>;
  <A, B extends A>(
    f: (a: A) => a is B,
  ): <C extends A>(items: List<C> & List<A>) => Pair<List<Narrowed<C, B>>, List<Exclude<C, B>>>;
} & TwoForms<
  <A>(items: List<A>, f: (a: A) => boolean) => Pair<List<A>, List<A>>,
  <A>(f: (a: A) => boolean) => <B extends A>(items: List<B> & List<A>) => Pair<List<B>, List<B>>
> = /* @__PURE__ */ twoForms("List.partition", { items: aList, f: aFunction }, (items, f) => {
  const passed = items.map((a) => f(a));
  return [items.filter((_, index) => passed[index]), items.filter((_, index) => !passed[index])];
});

/**
 * The first of each item, in order. Objects are compared by identity, as in a Set: see `uniqueBy`.
 *
 * @example
 * List.unique([2, 1, 2, 3, 1]); // => [2, 1, 3]
 */
export function unique<A>(items: List<A>): List<A> {
  demand("List.unique", "items", aList, items);
  return uniqueBy(items, (a) => a);
}

/**
 * The first item for each key, in order. Keys are compared as in a Set.
 *
 * @example
 * List.uniqueBy(["a", "bc", "d"], (word) => word.length); // => ["a", "bc"]
 */
export const uniqueBy: TwoForms<
  <A>(items: List<A>, keyOf: (a: A) => unknown) => List<A>,
  <A>(keyOf: (a: A) => unknown) => <B extends A>(items: List<B> & List<A>) => List<B>
> = /* @__PURE__ */ twoForms("List.uniqueBy", { items: aList, keyOf: aFunction }, (items, keyOf) => {
  const seen = new Set<unknown>();
  return items.filter((a) => {
    const key = keyOf(a);
    return !seen.has(key) && seen.add(key);
  });
});

/**
 * The items of `first` whose key is also in `second`: one for each key, in order. Keys are compared as in a Set.
 *
 * @example
 * List.intersectBy([1.2, 2.5, 2.7], [2.1, 3.4], Math.floor); // => [2.5]
 */
export const intersectBy: TwoForms<
  <A, B>(first: List<A>, second: List<B>, keyOf: (item: A | B) => unknown) => List<A>,
  <A, B>(
    second: List<B>,
    keyOf: (item: A | B) => unknown,
  ) => <C extends A>(first: List<C> & List<A>) => List<C>
> = /* @__PURE__ */ twoForms(
  "List.intersectBy",
  { first: aList, second: aList, keyOf: aFunction },
  (first, second, keyOf) => {
    const unmet = new Set(second.map((b) => keyOf(b)));
    return first.filter((a) => unmet.delete(keyOf(a)));
  },
);
