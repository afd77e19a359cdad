import { aFunction, demand, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { aTurn } from "@preface/make/internal/sequencing";
import type { Either } from "@preface/specs";
import { aStream, cell, checked, type Stream, tail, unfold } from "./core.js";
import { at, drop } from "./read.js";

/**
 * Makes each item from the whole stream that starts there, so that `f` can look ahead.
 *
 * @example
 * const squares = Stream.map(Stream.iterate(0, (n) => n + 1), (n) => n * n);
 * const gaps = Stream.extend(squares, (here) => Stream.at(here, 1) - Stream.head(here));
 * Stream.take(gaps, 4); // => [1, 3, 5, 7]
 */
export const extend: TwoForms<
  <A, B>(items: Stream<A>, f: (here: Stream<A>) => B) => Stream<B>,
  <A, B>(f: (here: Stream<A>) => B) => (items: Stream<A>) => Stream<B>
> = /* @__PURE__ */ twoForms("Stream.extend", { items: aStream, f: aFunction }, (items, f) =>
  unfold(items, f, tail),
);

/**
 * Changes each item: the head at once, and the others when they are reached. Reading an item takes stack for
 * each `map`, `lift2`, `extend` or `bind` that it comes through, so they cannot be piled up by the thousand.
 *
 * @example
 * Stream.take(Stream.map(Stream.iterate(1, (n) => n + 1), String), 2); // => ["1", "2"]
 */
export const map: TwoForms<
  <A, B>(items: Stream<A>, f: (a: A) => B) => Stream<B>,
  <A, B>(f: (a: A) => B) => (items: Stream<A>) => Stream<B>
> = /* @__PURE__ */ twoForms("Stream.map", { items: aStream, f: aFunction }, (items, f) =>
  unfold(items, (here) => f(here.head), tail),
);

function zipWith<A, B, C>(first: Stream<A>, second: Stream<B>, f: (a: A, b: B) => C): Stream<C> {
  return cell(f(first.head, second.head), () => zipWith(first.tail(), second.tail(), f));
}

/**
 * Merges two streams, position by position.
 *
 * @example
 * const fibonacci: Stream<number> = Stream.stream(0, () =>
 *   Stream.stream(1, () => Stream.lift2(fibonacci, Stream.tail(fibonacci), (a, b) => a + b)),
 * );
 * Stream.take(fibonacci, 7); // => [0, 1, 1, 2, 3, 5, 8]
 */
export const lift2: TwoForms<
  <A, B, C>(first: Stream<A>, second: Stream<B>, f: (a: A, b: B) => C) => Stream<C>,
  <A, B, C>(second: Stream<B>, f: (a: A, b: B) => C) => (first: Stream<A>) => Stream<C>
> = /* @__PURE__ */ twoForms("Stream.lift2", { first: aStream, second: aStream, f: aFunction }, zipWith);

function diagonal<A, B>(items: Stream<A>, f: (a: A) => Stream<B>, index: number): Stream<B> {
  const row = drop(checked("Stream.bind", "what f gives", f(items.head)), index);
  // Once the items repeat, every later row is this one again, so it need not be made and walked anew.
  return cell(row.head, () => (items.tail() === items ? row.tail() : diagonal(items.tail(), f, index + 1)));
}

/**
 * Makes a stream from each item, and takes the diagonal: item n of the result is item n of the nth stream.
 * Each of those has to be walked from its start, so n items cost about n² steps. `lift2` is linear.
 *
 * @example
 * const counting = Stream.iterate(1, (n) => n + 1);
 * Stream.take(Stream.bind(counting, (n) => Stream.map(counting, (m) => n * m)), 3); // => [1, 4, 9]
 */
export const bind: TwoForms<
  <A, B>(items: Stream<A>, f: (a: A) => Stream<B>) => Stream<B>,
  <A, B>(f: (a: A) => Stream<B>) => (items: Stream<A>) => Stream<B>
> = /* @__PURE__ */ twoForms("Stream.bind", { items: aStream, f: aFunction }, (items, f) =>
  diagonal(items, f, 0),
);

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Stream.take(Stream.flatMap(Stream.iterate(1, (n) => n + 1), Stream.repeat), 3); // => [1, 2, 3]
 */
export const flatMap: typeof bind = bind;

/** Each position runs a loop of its own. Nested diagonals would work out all the earlier positions again. */
export function tailRec<S, A>(seed: S, f: (seed: S) => Stream<Either<S, A>>): Stream<A> {
  const turnFrom = (from: S) => checked("Stream.Monad.tailRec", "what f gives", f(from));
  const loopAt = (index: number): A => {
    for (let turn = at(turnFrom(seed), index); ; turn = at(turnFrom(turn.left), index)) {
      demand("Stream.Monad.tailRec", "the value of each turn", aTurn, turn);
      if (turn._tag === "Right") return turn.right;
    }
  };
  return unfold<number, A>(0, loopAt, (index) => index + 1);
}
