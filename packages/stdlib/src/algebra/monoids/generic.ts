import * as Make from "@preface/make";
import { aModule, anObject, demand, describe } from "@preface/make/internal/arguments";
import { keysOf } from "@preface/make/internal/values";
import type { Monoid, Option, Semigroup } from "@preface/specs";
import { none } from "../../data/option/cases.js";
import { or } from "../../data/option/recover.js";
import { hasKey } from "../../internal/property-keys.js";
import { unionFor } from "../../internal/set-operations.js";

const aMonoid = /* @__PURE__ */ aModule("a Monoid", "combine", "neutral");
const aMap = /* @__PURE__ */ aModule("a Map", "get", "has", "entries");

/** A monoid for each place of the tuple or record `T`. */
type MonoidsFor<T> = { readonly [K in keyof T]: Monoid.Core<T[K]> };

/**
 * The first Some.
 *
 * @example
 * Monoids.first<number>().combine(Option.some(10), Option.some(20)); // => Option.some(10)
 */
export function first<A>(): Monoid<Option<A>> {
  return Make.Monoid.viaCombineAndNeutral<Option<A>>({ combine: or, neutral: none });
}

/**
 * The last Some.
 *
 * @example
 * Monoids.last<number>().reduce([Option.some(1), Option.some(2), Option.none]); // => Option.some(2)
 */
export function last<A>(): Monoid<Option<A>> {
  return dual(first<A>());
}

/**
 * Sets under union. `neutral` is a new empty Set on each read.
 *
 * @example
 * Monoids.union<number>().reduce([new Set([1, 2]), new Set([2, 3])]); // => new Set([1, 2, 3])
 */
export function union<A>(): Monoid<ReadonlySet<A>> {
  return Make.Monoid.viaCombineAndNeutral<ReadonlySet<A>>({
    combine: unionFor("Monoids.union().combine"),
    get neutral() {
      return new Set<A>();
    },
  });
}

/**
 * Maps, merged key by key: two values under one key are combined. `neutral` is a new empty Map on each read. Keys
 * are strings, unless you name another type.
 *
 * @example
 * const counts = List.foldMap(["a", "b", "a"], Monoids.byKey(Monoids.sum), (word) => new Map([[word, 1]]));
 * counts; // => new Map([["a", 2], ["b", 1]])
 */
export function byKey<A, K = string>(semigroup: Semigroup.Core<A>): Monoid<ReadonlyMap<K, A>> {
  demand("Monoids.byKey", "semigroup", aModule("a Semigroup", "combine"), semigroup);
  return Make.Monoid.viaCombineAndNeutral<ReadonlyMap<K, A>>({
    combine: (a, b) => {
      for (const side of [a, b]) demand("Monoids.byKey(…).combine", "each side", aMap, side);
      const merged = new Map(a);
      // `has` tells a missing key from a value of `undefined`, which `get` cannot.
      for (const [key, value] of b)
        merged.set(key, a.has(key) ? semigroup.combine(a.get(key) as A, value) : value);
      return merged;
    },
    get neutral() {
      return new Map<K, A>();
    },
  });
}

/**
 * The same monoid, with its two arguments swapped.
 *
 * @example
 * Monoids.dual(Monoids.string).combine("a", "b"); // => "ba"
 */
export function dual<A>(monoid: Monoid.Core<A>): Monoid<A> {
  demand("Monoids.dual", "monoid", aMonoid, monoid);
  return Make.Monoid.viaCombineAndNeutral<A>({
    combine: (a, b) => monoid.combine(b, a),
    get neutral() {
      return monoid.neutral;
    },
  });
}

/**
 * Functions from a type to itself, under composition: `combine(f, g)` runs `g` first. For `f` first, take its `dual`.
 *
 * @example
 * Monoids.endo<number>().combine((n) => n + 1, (n) => n * 2)(5); // => 11
 */
export function endo<A>(): Monoid<(a: A) => A> {
  return Make.Monoid.viaCombineAndNeutral<(a: A) => A>({
    combine: (f, g) => (a) => f(g(a)),
    neutral: (a) => a,
  });
}

/** Combines place by place. `close` puts the results, one for each key, back into the shape `T`. */
function placeByPlace<T>(
  where: string,
  monoids: object,
  close: (entries: [PropertyKey, unknown][]) => unknown,
): Monoid<T> {
  const places = keysOf(monoids).map((key): [PropertyKey, Monoid.Core<unknown>] => [
    key,
    Reflect.get(monoids, key),
  ]);
  for (const [key, monoid] of places) demand(where, `the item at ${String(key)}`, aMonoid, monoid);
  // Each place is filled by the monoid of its own type, so the whole is a `T`.
  const fill = (f: (monoid: Monoid.Core<unknown>, key: PropertyKey) => unknown): T =>
    close(places.map(([key, monoid]) => [key, f(monoid, key)])) as T;
  const read = (whole: T, key: PropertyKey): unknown => {
    if (hasKey(whole, key)) return Object(whole)[key];
    throw new TypeError(`${where}(…).combine: got ${describe(whole)} that lacks "${String(key)}"`);
  };
  return Make.Monoid.viaCombineAndNeutral<T>({
    combine: (a, b) => fill((monoid, key) => monoid.combine(read(a, key), read(b, key))),
    get neutral() {
      const neutral = fill((monoid) => monoid.neutral);
      // A record is new on each read and its type lets the caller change it, so only a tuple is frozen.
      return Array.isArray(neutral) ? Object.freeze(neutral) : neutral;
    },
  });
}

/**
 * Tuples, combined place by place.
 *
 * @example
 * Monoids.tuple(Monoids.sum, Monoids.string).combine([1, "a"], [2, "b"]); // => [3, "ab"]
 */
export function tuple<T extends unknown[]>(
  ...monoids: { [K in keyof T]: Monoid.Core<T[K]> }
): Monoid<Readonly<T>> {
  return placeByPlace("Monoids.tuple", monoids, (entries) => entries.map(([, value]) => value));
}

/**
 * Records, combined field by field. Both must have every field that has a monoid, and any other is left out.
 *
 * @example
 * const Stats = Monoids.struct({ count: Monoids.sum, worst: Monoids.max });
 * Stats.combine({ count: 1, worst: 5 }, { count: 2, worst: 3 }); // => { count: 3, worst: 5 }
 */
export function struct<T extends object>(monoids: MonoidsFor<T>): Monoid<T> {
  demand("Monoids.struct", "monoids", anObject, monoids);
  return placeByPlace("Monoids.struct", monoids, Object.fromEntries);
}
