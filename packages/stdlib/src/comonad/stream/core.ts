import {
  aFunction,
  anything,
  type Check,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";

/**
 * Items without end. The head is there at once. The tail is worked out when it is first asked for, and then
 * kept: whoever holds a stream holds all that has been read from it.
 */
export interface Stream<A> {
  readonly head: A;
  readonly tail: () => Stream<A>;
}

/** Stream, for `Make` and `Kind`. */
export interface StreamF extends HKT {
  readonly type: Stream<this["A"]>;
}

export const aStream: Check = {
  expected: "a Stream",
  accepts: (value) => typeof Object(value).tail === "function" && "head" in Object(value),
};

/** `stream`, without the checks. */
export function cell<A>(head: A, makeTail: () => Stream<A>): Stream<A> {
  // The function gives way to its result, so that whatever it refers to can be freed.
  let rest: Stream<A> | (() => Stream<A>) = makeTail;
  return {
    head,
    tail: () => {
      if (typeof rest === "function") rest = rest();
      return rest;
    },
  };
}

export function checked<A>(where: string, what: string, items: Stream<A>): Stream<A> {
  demand(where, what, aStream, items);
  return items;
}

/**
 * A stream from its head, and a function that gives the rest. That function is called when the rest is first
 * needed, and never again once it has answered.
 *
 * @example
 * const from = (n: number): Stream<number> => Stream.stream(n, () => from(n + 1));
 * Stream.take(from(7), 3); // => [7, 8, 9]
 */
export const stream: TwoForms<
  <A>(head: A, makeTail: () => Stream<A>) => Stream<A>,
  <A>(makeTail: () => Stream<A>) => (head: A) => Stream<A>
> = /* @__PURE__ */ twoForms("Stream.stream", { head: anything, makeTail: aFunction }, (head, makeTail) =>
  cell(head, () => checked("Stream.stream", "what makeTail gives", makeTail())),
);

/**
 * A first item, followed by a stream.
 *
 * @example
 * Stream.take(Stream.cons(1, Stream.repeat(0)), 3); // => [1, 0, 0]
 */
export const cons: TwoForms<
  <A, B>(head: A, tail: Stream<B>) => Stream<A | B>,
  <B>(tail: Stream<B>) => <A>(head: A) => Stream<A | B>
> = /* @__PURE__ */ twoForms(
  "Stream.cons",
  { head: anything, tail: aStream },
  <A, B>(head: A, tail: Stream<B>): Stream<A | B> => ({
    head,
    tail: () => tail,
  }),
);

/**
 * The same item for ever. It is its own tail, so it takes no more room however far it is read.
 *
 * @example
 * Stream.take(Stream.repeat("a"), 2); // => ["a", "a"]
 */
export function repeat<A>(a: A): Stream<A> {
  const always: Stream<A> = { head: a, tail: () => always };
  return always;
}

/**
 * `repeat`, under the name that every monad has.
 *
 * @example
 * Stream.at(Stream.pure(1), 99); // => 1
 */
export const pure: <A>(a: A) => Stream<A> = repeat;

/** The stream of what `itemOf` sees at each state, where `next` gives the state after. */
export function unfold<S, A>(state: S, itemOf: (state: S) => A, next: (state: S) => S): Stream<A> {
  return cell(itemOf(state), () => unfold(next(state), itemOf, next));
}

/**
 * The stream `seed`, `f(seed)`, `f(f(seed))`, and so on.
 *
 * @example
 * Stream.take(Stream.iterate(1, (n) => n * 2), 4); // => [1, 2, 4, 8]
 */
export const iterate: TwoForms<
  <A>(seed: A, f: (a: A) => A) => Stream<A>,
  <A>(f: (a: A) => A) => (seed: A) => Stream<A>
> = /* @__PURE__ */ twoForms("Stream.iterate", { seed: anything, f: aFunction }, (seed, f) =>
  unfold(seed, (a) => a, f),
);

/**
 * The first item.
 *
 * @example
 * Stream.head(Stream.iterate(1, (n) => n + 1)); // => 1
 */
export function head<A>(items: Stream<A>): A {
  return checked("Stream.head", "items", items).head;
}

/**
 * The stream after its first item.
 *
 * @example
 * Stream.head(Stream.tail(Stream.iterate(1, (n) => n + 1))); // => 2
 */
export function tail<A>(items: Stream<A>): Stream<A> {
  return checked("Stream.tail", "items", items).tail();
}
