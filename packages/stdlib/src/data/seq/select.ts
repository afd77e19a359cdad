import { aFunction, anIterable, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { Option, Pair } from "@preface/specs";
import { cursorOver } from "../../internal/iterable-items.js";
import { aLimit } from "../../internal/number-checks.js";
import { anOption } from "../../internal/success-or-failure/checks.js";
import type { Narrowed } from "../../internal/types/narrowed.js";
import { empty, pure, type Seq } from "./core.js";
import { defer, fromIterable } from "./from.js";
import { through } from "./recipe.js";

type Keep = TwoForms<
  <A>(items: Seq<A>, f: (a: A) => boolean) => Seq<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(items: Seq<B> & Seq<A>) => Seq<B>
>;
type Narrow = {
  <A, B extends A, C extends A = A>(items: Seq<C> & Seq<A>, f: (a: A) => a is B): Seq<Narrowed<C, B>>;
  <A, B extends A>(f: (a: A) => a is B): <C extends A>(items: Seq<C> & Seq<A>) => Seq<Narrowed<C, B>>;
};
type Cut = TwoForms<<A>(items: Seq<A>, n: number) => Seq<A>, (n: number) => <A>(items: Seq<A>) => Seq<A>>;

/**
 * The items for which `f` holds. A type guard narrows them.
 *
 * @example
 * [...Seq.filter(Seq.range(0, 7), (n) => n % 3 === 0)]; // => [0, 3, 6]
 */
export const filter: Narrow & Keep = /* @__PURE__ */ twoForms(
  "Seq.filter",
  { items: anIterable, f: aFunction },
  (items, f) => through(items, () => (a) => (f(a) ? pure(a) : empty)),
);

/**
 * Changes and filters in one go: it keeps the value of each Some that `f` gives.
 *
 * @example
 * [...Seq.filterMap(["ab", "", "c"], Seq.head)]; // => ["a", "c"]
 */
export const filterMap: TwoForms<
  <A, B>(items: Seq<A>, f: (a: A) => Option<B>) => Seq<B>,
  <A, B>(f: (a: A) => Option<B>) => (items: Seq<A>) => Seq<B>
> = /* @__PURE__ */ twoForms("Seq.filterMap", { items: anIterable, f: aFunction }, (items, f) =>
  through(items, () => (a) => {
    const found = f(a);
    demand("Seq.filterMap", "what f gives", anOption, found);
    return found._tag === "Some" ? pure(found.value) : empty;
  }),
);

/**
 * The first `n` items. The source is then closed, without being asked for another.
 *
 * @example
 * pipe(Seq.range(1, Infinity), Seq.take(3), Seq.toList); // => [1, 2, 3]
 */
export const take: Cut = /* @__PURE__ */ twoForms("Seq.take", { items: anIterable, n: aLimit }, (items, n) =>
  through(n === 0 ? empty : items, (stop) => {
    let taken = 0;
    return (a) => {
      if (++taken === n) stop();
      return pure(a);
    };
  }),
);

/**
 * What follows the first `n` items.
 *
 * @example
 * [...Seq.drop("abc", 2)]; // => ["c"]
 */
export const drop: Cut = /* @__PURE__ */ twoForms("Seq.drop", { items: anIterable, n: aLimit }, (items, n) =>
  through(items, () => {
    let seen = 0;
    return (a) => (++seen > n ? pure(a) : empty);
  }),
);

/**
 * The items before the first for which `f` fails. The source is then closed.
 *
 * @example
 * [...Seq.takeWhile(Seq.range(1, Infinity), (n) => n * n < 10)]; // => [1, 2, 3]
 */
export const takeWhile: Narrow & Keep = /* @__PURE__ */ twoForms(
  "Seq.takeWhile",
  { items: anIterable, f: aFunction },
  (items, f) =>
    through(items, (stop) => (a) => {
      if (f(a)) return pure(a);
      stop();
      return empty;
    }),
);

/**
 * The items from the first for which `f` fails.
 *
 * @example
 * [...Seq.dropWhile("  a b", (letter) => letter === " ")]; // => ["a", " ", "b"]
 */
export const dropWhile: Keep = /* @__PURE__ */ twoForms(
  "Seq.dropWhile",
  { items: anIterable, f: aFunction },
  (items, f) =>
    through(items, () => {
      let dropping = true;
      return (a) => {
        dropping &&= f(a);
        return dropping ? empty : pure(a);
      };
    }),
);

/**
 * Pairs the items of two sequences by position, as far as the shorter one goes. The other is then closed.
 * Unlike the rest of Seq, a `zip` inside a `zip` takes stack, so they cannot nest by the thousand.
 *
 * @example
 * [...Seq.zip("ab", Seq.range(1, Infinity))]; // => [["a", 1], ["b", 2]]
 */
export const zip: TwoForms<
  <A, B>(first: Seq<A>, second: Seq<B>) => Seq<Pair<A, B>>,
  <B>(second: Seq<B>) => <A>(first: Seq<A>) => Seq<Pair<A, B>>
> = /* @__PURE__ */ twoForms("Seq.zip", { first: anIterable, second: anIterable }, (first, second) =>
  defer(function* () {
    const others = cursorOver(fromIterable(second));
    try {
      for (const a of fromIterable(first)) {
        const other = others.next();
        if (other.done) return;
        yield [a, other.value] as const;
      }
    } catch (error) {
      throw others.throw(error);
    } finally {
      others.return();
    }
  }),
);

/**
 * The items from last to first. Each reading first reads the whole source, which must be finite.
 *
 * @example
 * [...Seq.reverse(Seq.range(1, 4))]; // => [3, 2, 1]
 */
export function reverse<A>(items: Seq<A>): Seq<A> {
  demand("Seq.reverse", "items", anIterable, items);
  return defer(() => [...fromIterable(items)].reverse());
}
