import {
  aFunction,
  anIterable,
  anything,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { Option } from "@preface/specs";
import { itemsEqualOf, showItemsOf } from "../../internal/iterable-items.js";
import type { Show } from "../../internal/show.js";
import type { Equals } from "../../internal/structural-equality/equals.js";
import type { Narrowed } from "../../internal/types/narrowed.js";
import type { List } from "../list/core.js";
import { none, some } from "../option/cases.js";
import type { Seq } from "./core.js";
import { fromIterable } from "./from.js";
import { filter, take } from "./select.js";

/**
 * Reads a finite sequence into an array.
 *
 * @example
 * Seq.toList(Seq.range(0, 3)); // => [0, 1, 2]
 */
export function toList<A>(items: Seq<A>): List<A> {
  demand("Seq.toList", "items", anIterable, items);
  return [...fromIterable(items)];
}

/**
 * The first item, if there is one. Nothing more is read.
 *
 * @example
 * Seq.head(Seq.range(5, Infinity)); // => Option.some(5)
 */
export function head<A>(items: Seq<A>): Option<A> {
  demand("Seq.head", "items", anIterable, items);
  for (const a of fromIterable(items)) return some(a);
  return none;
}

/**
 * The first item for which `f` holds, if there is one. Nothing more is read. A type guard narrows it.
 *
 * @example
 * Seq.find(Seq.range(1, Infinity), (n) => n * n > 50); // => Option.some(8)
 */
export const find: {
  <A, B extends A, C extends A = A>(items: Seq<C> & Seq<A>, f: (a: A) => a is B): Option<Narrowed<C, B>>;
  <A, B extends A>(f: (a: A) => a is B): <C extends A>(items: Seq<C> & Seq<A>) => Option<Narrowed<C, B>>;
} & TwoForms<
  <A>(items: Seq<A>, f: (a: A) => boolean) => Option<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(items: Seq<B> & Seq<A>) => Option<B>
> = /* @__PURE__ */ twoForms("Seq.find", { items: anIterable, f: aFunction }, (items, f) =>
  head(filter(items, f)),
);

/**
 * Folds from the first item to the last, and keeps none of them.
 *
 * @example
 * Seq.foldLeft(Seq.range(1, 101), 0, (total, n) => total + n); // => 5050
 */
export const foldLeft: TwoForms<
  <A, B>(items: Seq<A>, initial: B, f: (soFar: B, a: A) => B) => B,
  <A, B>(initial: B, f: (soFar: B, a: A) => B) => (items: Seq<A>) => B
> = /* @__PURE__ */ twoForms(
  "Seq.foldLeft",
  { items: anIterable, initial: anything, f: aFunction },
  (items, initial, f) => {
    let soFar = initial;
    for (const a of fromIterable(items)) soFar = f(soFar, a);
    return soFar;
  },
);

const sameItems = /* @__PURE__ */ itemsEqualOf("Seq.equals", anIterable);

/**
 * Whether two sequences have equal items in the same order. It stops at the first difference. You can pass your
 * own comparison.
 *
 * @example
 * Seq.equals(Seq.range(1, 3), [1, 2]); // => true
 * Seq.equals(Seq.range(1, Infinity), [1, 2]); // => false
 */
export function equals<A>(a: Seq<A>, b: Seq<A>, onItem?: Equals<A>): boolean {
  for (const side of [a, b]) demand("Seq.equals", "each side", anIterable, side);
  return sameItems(fromIterable(a), fromIterable(b), onItem);
}

const mostShown = 100;

/**
 * A sequence as text. It shows the first 100 items, so an endless one is safe. You can pass your own printer.
 *
 * @example
 * Seq.show(Seq.range(1, 4)); // => "Seq(1, 2, 3)"
 * Seq.show(Seq.range(1, Infinity)).slice(-11); // => "99, 100, …)"
 */
export const show: {
  <A>(onItem: Show<A>): (items: Seq<A>) => string;
  <A>(items: Seq<A>, onItem?: Show<A>): string;
} = /* @__PURE__ */ showItemsOf("Seq.show", anIterable, (items, onItem) => {
  const shown = Array.from(take(items, mostShown + 1), (a, index) => (index < mostShown ? onItem(a) : "…"));
  return `Seq(${shown.join(", ")})`;
});
