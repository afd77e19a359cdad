import { aFunction, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import type { List } from "../../data/list/core.js";
import type { Seq } from "../../data/seq/core.js";
import { aLength, aNatural } from "../../internal/number-checks.js";
import { aStream, type Stream } from "./core.js";

/**
 * The stream after its first `n` items. It is a loop, so any `n` is safe.
 *
 * @example
 * Stream.head(Stream.drop(Stream.iterate(0, (n) => n + 1), 1000)); // => 1000
 */
export const drop: TwoForms<
  <A>(items: Stream<A>, n: number) => Stream<A>,
  (n: number) => <A>(items: Stream<A>) => Stream<A>
> = /* @__PURE__ */ twoForms("Stream.drop", { items: aStream, n: aNatural }, (items, n) => {
  let rest = items;
  // A stream that is its own tail has nothing new further on.
  for (let dropped = 0; dropped < n && rest.tail() !== rest; dropped++) rest = rest.tail();
  return rest;
});

/**
 * The item at an index, counted from 0.
 *
 * @example
 * Stream.at(Stream.iterate(1, (n) => n * 2), 10); // => 1024
 * Stream.at(Stream.repeat(0), -1); // throws "index must be a whole number, 0 or more"
 */
export const at: TwoForms<
  <A>(items: Stream<A>, index: number) => A,
  (index: number) => <A>(items: Stream<A>) => A
> = /* @__PURE__ */ twoForms(
  "Stream.at",
  { items: aStream, index: aNatural },
  (items, index) => drop(items, index).head,
);

/**
 * The first `n` items, as a list. No later item is worked out.
 *
 * @example
 * pipe(Stream.iterate(1, (n) => n + 2), Stream.take(3)); // => [1, 3, 5]
 */
export const take: TwoForms<
  <A>(items: Stream<A>, n: number) => List<A>,
  (n: number) => <A>(items: Stream<A>) => List<A>
> = /* @__PURE__ */ twoForms("Stream.take", { items: aStream, n: aLength }, (items, n) => {
  let rest = items;
  return Array.from({ length: n }, (_, index) => {
    if (index > 0) rest = rest.tail();
    return rest.head;
  });
});

/**
 * The items before the first for which `f` fails, as a list. If `f` never fails, it never returns.
 *
 * @example
 * Stream.takeWhile(Stream.iterate(1, (n) => n * 3), (n) => n < 10); // => [1, 3, 9]
 */
export const takeWhile: TwoForms<
  <A>(items: Stream<A>, f: (a: A) => boolean) => List<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(items: Stream<B> & Stream<A>) => List<B>
> = /* @__PURE__ */ twoForms("Stream.takeWhile", { items: aStream, f: aFunction }, (items, f) => {
  const taken = [];
  for (let rest = items; f(rest.head); rest = rest.tail()) taken.push(rest.head);
  return taken;
});

/**
 * The stream from the first item for which `f` fails. If `f` never fails, it never returns.
 *
 * @example
 * Stream.head(Stream.dropWhile(Stream.iterate(1, (n) => n * 3), (n) => n < 10)); // => 27
 */
export const dropWhile: TwoForms<
  <A>(items: Stream<A>, f: (a: A) => boolean) => Stream<A>,
  <A>(f: (a: A) => boolean) => <B extends A>(items: Stream<B> & Stream<A>) => Stream<B>
> = /* @__PURE__ */ twoForms("Stream.dropWhile", { items: aStream, f: aFunction }, (items, f) => {
  let rest = items;
  while (f(rest.head)) rest = rest.tail();
  return rest;
});

/**
 * The items as an endless Seq, for `for…of` and the Seq functions.
 *
 * @example
 * const [first, second] = Stream.toSeq(Stream.iterate("a", (text) => `${text}!`));
 * [first, second]; // => ["a", "a!"]
 */
export function toSeq<A>(items: Stream<A>): Seq<A> {
  demand("Stream.toSeq", "items", aStream, items);
  return {
    *[Symbol.iterator]() {
      for (let rest = items; ; rest = rest.tail()) yield rest.head;
    },
  };
}
