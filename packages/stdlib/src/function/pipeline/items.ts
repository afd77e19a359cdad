import { aFunction, aList, anything, demand } from "@preface/make/internal/arguments";
import type { Option } from "@preface/specs";
import { some as found, none } from "../../data/option/cases.js";
import type { Narrowed } from "../../internal/types/narrowed.js";
import type { Settled, Verdict } from "./settled.js";
import { type Callback, collect, stage, walk } from "./waiting.js";

type Items<A = unknown> = readonly A[];

/** A list may be empty, so a callback on its items may go uncalled. */
type Each<T, R> = Settled<T, [], [R]>;

const itemsAndCallback = { items: aList, f: aFunction };

/**
 * What `f` gives for each item. An async `f` finishes with one item before it starts on the next.
 *
 * @example
 * Pipeline.map([1, 2], (n) => n * 2); // => [2, 4]
 * await Pipeline.pipe([1, 2], Pipeline.map(async (n) => n * 2)); // => [2, 4]
 */
export const map: {
  <A, R>(items: Items<A>, f: (a: A) => R): Each<readonly Awaited<R>[], R>;
  <A, R>(f: (a: A) => R): (items: Items<A>) => Each<readonly Awaited<R>[], R>;
} = /* @__PURE__ */ stage("map", itemsAndCallback, (items: Items, f: Callback) =>
  collect(items, (a) => f(a)),
);

/**
 * The lists that `f` gives for the items, joined into one.
 *
 * @example
 * await Pipeline.flatMap([1, 2], async (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export const flatMap: {
  <A, R extends Items | PromiseLike<Items>>(
    items: Items<A>,
    f: (a: A) => R,
  ): Each<readonly Awaited<R>[number][], R>;
  <A, R extends Items | PromiseLike<Items>>(
    f: (a: A) => R,
  ): (items: Items<A>) => Each<readonly Awaited<R>[number][], R>;
} = /* @__PURE__ */ stage("flatMap", itemsAndCallback, (items: Items, f: Callback) => {
  const joined: unknown[] = [];
  return walk(items, {
    call: (a) => f(a),
    take: (part) => {
      demand("Pipeline.flatMap", "what f gives", aList, part);
      for (const item of part as Items) joined.push(item);
    },
    finish: () => joined,
  });
});

/**
 * The items that pass a test. A type guard narrows them.
 *
 * @example
 * await Pipeline.filter([1, 2, 3], async (n) => n !== 2); // => [1, 3]
 */
export const filter: {
  <A, B extends A, C extends A = A>(
    items: Items<C> & Items<A>,
    f: (a: A) => a is B,
  ): readonly Narrowed<C, B>[];
  <A, R extends Verdict>(items: Items<A>, f: (a: A) => R): Each<readonly A[], R>;
  <A, B extends A>(
    f: (a: A) => a is B,
  ): <C extends A>(items: Items<C> & Items<A>) => readonly Narrowed<C, B>[];
  <A, R extends Verdict>(f: (a: A) => R): <C extends A>(items: Items<C> & Items<A>) => Each<readonly C[], R>;
} = /* @__PURE__ */ stage("filter", itemsAndCallback, (items: Items, f: Callback) => {
  const kept: unknown[] = [];
  return walk(items, { call: (a) => f(a), take: (passed, a) => passed && kept.push(a), finish: () => kept });
});

/** Stops at the first item whose verdict is `wanted`, and gives what `answer` makes of it. */
function search(
  items: Items,
  f: Callback,
  wanted: boolean,
  answer: (hit: Option<unknown>) => unknown,
): unknown {
  let hit: Option<unknown> = none;
  return walk(items, {
    call: (a) => f(a),
    take: (verdict, a) => {
      if (Boolean(verdict) === wanted) hit = found(a);
      return hit !== none;
    },
    finish: () => answer(hit),
  });
}

/**
 * The first item that passes a test, as an Option. Later items are not tested.
 *
 * @example
 * await Pipeline.find([1, 2, 3], async (n) => n > 1); // => Option.some(2)
 */
export const find: {
  <A, B extends A, C extends A = A>(items: Items<C> & Items<A>, f: (a: A) => a is B): Option<Narrowed<C, B>>;
  <A, R extends Verdict>(items: Items<A>, f: (a: A) => R): Each<Option<A>, R>;
  <A, B extends A>(f: (a: A) => a is B): <C extends A>(items: Items<C> & Items<A>) => Option<Narrowed<C, B>>;
  <A, R extends Verdict>(f: (a: A) => R): <C extends A>(items: Items<C> & Items<A>) => Each<Option<C>, R>;
} = /* @__PURE__ */ stage("find", itemsAndCallback, (items: Items, f: Callback) =>
  search(items, f, true, (hit) => hit),
);

interface Quantifier {
  <A, R extends Verdict>(items: Items<A>, f: (a: A) => R): Each<boolean, R>;
  <A, R extends Verdict>(f: (a: A) => R): (items: Items<A>) => Each<boolean, R>;
}

/**
 * Whether any item passes a test. It stops at the first that does.
 *
 * @example
 * await Pipeline.some([1, 2], async (n) => n > 1); // => true
 */
export const some: Quantifier = /* @__PURE__ */ stage("some", itemsAndCallback, (items: Items, f: Callback) =>
  search(items, f, true, (hit) => hit !== none),
);

/**
 * Whether all items pass a test. It stops at the first that does not.
 *
 * @example
 * await Pipeline.every([1, 2], async (n) => n > 1); // => false
 */
export const every: Quantifier = /* @__PURE__ */ stage(
  "every",
  itemsAndCallback,
  (items: Items, f: Callback) => search(items, f, false, (hit) => hit === none),
);

/**
 * Folds the items into one value, from the left, as `List.foldLeft` does.
 *
 * @example
 * await Pipeline.reduce([1, 2, 3], 0, async (sum, n) => sum + n); // => 6
 */
export const reduce: {
  <A, B, R extends B | PromiseLike<B>>(items: Items<A>, initial: B, f: (total: B, a: A) => R): Each<B, R>;
  <A, B, R extends B | PromiseLike<B>>(initial: B, f: (total: B, a: A) => R): (items: Items<A>) => Each<B, R>;
} = /* @__PURE__ */ stage(
  "reduce",
  { items: aList, initial: anything, f: aFunction },
  (items: Items, initial: unknown, f: Callback) => {
    let total = initial;
    return walk(items, {
      call: (a) => f(total, a),
      take: (next) => {
        total = next;
      },
      finish: () => total,
    });
  },
);
