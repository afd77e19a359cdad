import { left, right } from "@preface/make/internal/values";
import type { Either, Pair } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

/**
 * A way to put two types together: a pair has both, and an Either has one. Many laws have the same form for the
 * two, so they are stated once, over this.
 */
export interface Tensor {
  /** What equations call these functions. */
  readonly names: Readonly<Record<"onFirst" | "onSecond" | "assoc" | "unassoc", string>>;
  of(first: Arbitrary<unknown>, second: Arbitrary<unknown>): Arbitrary<unknown>;
  swap(x: unknown): unknown;
  /** Moves the nesting from the first side to the second. */
  assoc(x: unknown): unknown;
  /** Moves the nesting from the second side to the first. */
  unassoc(x: unknown): unknown;
  onFirst(f: (a: unknown) => unknown): (x: unknown) => unknown;
  onSecond(f: (a: unknown) => unknown): (x: unknown) => unknown;
}

type Both<A = unknown, B = unknown> = Pair<A, B>;
type OneOf<A = unknown, B = unknown> = Either<A, B>;

/** A tensor's other functions follow from `swap`, `assoc` and `onFirst`. */
function tensor<T>(
  [first, second]: Pair<string, string>,
  of: Tensor["of"],
  swap: (x: T) => T,
  assoc: (x: never) => T,
  onFirst: (x: T, f: (a: unknown) => unknown) => T,
): Tensor {
  // Every law feeds its sides from `of`, so each value has the shape that these functions take.
  const flip = (x: unknown): T => swap(x as T);
  const rotate = (x: unknown): T => assoc(flip(x) as never);
  return {
    names: { onFirst: first, onSecond: second, assoc: "assoc", unassoc: "unassoc" },
    of,
    swap: flip,
    assoc: (x) => assoc(x as never),
    unassoc: (x) => flip(rotate(rotate(x))),
    onFirst: (f) => (x) => onFirst(x as T, f),
    onSecond: (f) => (x) => flip(onFirst(flip(x), f)),
  };
}

export const pairs: Tensor = /* @__PURE__ */ tensor<Both>(
  ["onFirst", "onSecond"],
  (first, second) => fc.tuple(first, second),
  ([a, b]) => [b, a],
  ([[a, b], c]: Both<Both>) => [a, [b, c]],
  ([a, b], f) => [f(a), b],
);

export const eithers: Tensor = /* @__PURE__ */ tensor<OneOf>(
  ["mapLeft", "mapRight"],
  (first, second) => fc.oneof(first.map(left), second.map(right)),
  (x) => (x._tag === "Left" ? right(x.left) : left(x.right)),
  (x: OneOf<OneOf>) => {
    if (x._tag === "Right") return right(x);
    return x.left._tag === "Left" ? x.left : right(left(x.left.right));
  },
  (x, f) => (x._tag === "Left" ? left(f(x.left)) : x),
);

/** The same tensor with its sides exchanged: a law of `fst` or `left` becomes one of `snd` or `right`. */
export function mirrored(T: Tensor): Tensor {
  return {
    names: {
      onFirst: T.names.onSecond,
      onSecond: T.names.onFirst,
      assoc: T.names.unassoc,
      unassoc: T.names.assoc,
    },
    of: (first, second) => T.of(second, first),
    swap: T.swap,
    assoc: T.unassoc,
    unassoc: T.assoc,
    onFirst: T.onSecond,
    onSecond: T.onFirst,
  };
}
