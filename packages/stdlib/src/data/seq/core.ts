import {
  aFunction,
  anIterable,
  anything,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";
import { LazySeq, through } from "./recipe.js";

/**
 * Items that are produced one at a time, when they are asked for. Any iterable is a Seq: an array, a Set, a
 * string. What the Seq functions give does no work until it is read, and does it again on each reading.
 */
export type Seq<A> = Iterable<A>;

/** Seq, for `Make` and `Kind`. */
export interface SeqF extends HKT {
  readonly type: Seq<this["A"]>;
}

/**
 * The sequence with no items.
 *
 * @example
 * [...Seq.empty]; // => []
 */
export const empty: Seq<never> = /* @__PURE__ */ Object.freeze([]);

/**
 * A sequence of one item.
 *
 * @example
 * [...Seq.pure(1)]; // => [1]
 */
export function pure<A>(a: A): Seq<A> {
  return new LazySeq({ _tag: "One", item: a });
}

/**
 * Changes each item, as it is read.
 *
 * @example
 * [...Seq.map(new Set([1, 2]), (n) => n * 2)]; // => [2, 4]
 */
export const map: TwoForms<
  <A, B>(items: Seq<A>, f: (a: A) => B) => Seq<B>,
  <A, B>(f: (a: A) => B) => (items: Seq<A>) => Seq<B>
> = /* @__PURE__ */ twoForms("Seq.map", { items: anIterable, f: aFunction }, (items, f) =>
  through(items, () => (a) => pure(f(a))),
);

export function checked<A>(where: string, what: string, items: Seq<A>): Seq<A> {
  demand(where, what, anIterable, items);
  return items;
}

/**
 * Makes a sequence from each item, and joins those in order. Chains of any length are safe, however they nest.
 *
 * @example
 * [...Seq.bind([1, 2], (n) => [n, n * 10])]; // => [1, 10, 2, 20]
 */
export const bind: TwoForms<
  <A, B>(items: Seq<A>, f: (a: A) => Seq<B>) => Seq<B>,
  <A, B>(f: (a: A) => Seq<B>) => (items: Seq<A>) => Seq<B>
> = /* @__PURE__ */ twoForms("Seq.bind", { items: anIterable, f: aFunction }, (items, f) =>
  through(items, () => (a) => checked("Seq.bind", "what f gives", f(a))),
);

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * pipe(["ab", "c"], Seq.flatMap((word) => word), Seq.toList); // => ["a", "b", "c"]
 */
export const flatMap: typeof bind = bind;

/**
 * Flattens a sequence of sequences, by one level.
 *
 * @example
 * [...Seq.join([[1], Seq.range(2, 4)])]; // => [1, 2, 3]
 */
export function join<A>(sequences: Seq<Seq<A>>): Seq<A> {
  demand("Seq.join", "sequences", anIterable, sequences);
  return through(sequences, () => (items) => checked("Seq.join", "each item", items));
}

/**
 * The items of one sequence, and then those of another. Nothing is copied, so a long chain stays linear.
 *
 * @example
 * [...Seq.concat([1], [2, 3])]; // => [1, 2, 3]
 */
export const concat: TwoForms<
  <A, B>(first: Seq<A>, second: Seq<B>) => Seq<A | B>,
  <B>(second: Seq<B>) => <A>(first: Seq<A>) => Seq<A | B>
> = /* @__PURE__ */ twoForms(
  "Seq.concat",
  { first: anIterable, second: anIterable },
  (first, second) => new LazySeq<never>({ _tag: "Concat", first, second }),
);

/**
 * A first item, followed by a sequence. Wrap the tail in `defer` to define a sequence by recursion.
 *
 * @example
 * const from = (n: number): Seq<number> => Seq.cons(n, Seq.defer(() => from(n + 1)));
 * [...Seq.take(from(7), 3)]; // => [7, 8, 9]
 */
export const cons: TwoForms<
  <A, B>(head: A, tail: Seq<B>) => Seq<A | B>,
  <B>(tail: Seq<B>) => <A>(head: A) => Seq<A | B>
> = /* @__PURE__ */ twoForms("Seq.cons", { head: anything, tail: anIterable }, (head, tail) =>
  concat(pure(head), tail),
);

/**
 * Adds one item at the end. To add a sequence of them, use `concat`.
 *
 * @example
 * [...Seq.append([1, 2], 3)]; // => [1, 2, 3]
 */
export const append: TwoForms<
  <A, B>(items: Seq<A>, item: B) => Seq<A | B>,
  <B>(item: B) => <A>(items: Seq<A>) => Seq<A | B>
> = /* @__PURE__ */ twoForms("Seq.append", { items: anIterable, item: anything }, (items, item) =>
  concat(items, pure(item)),
);
