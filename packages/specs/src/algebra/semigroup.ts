import type { NonEmptyList, Option } from "../data.js";
import type { Needs } from "../shape.js";

/**
 * A way to combine two values into one, where grouping does not matter.
 *
 * Law: `combine(combine(a, b), c) = combine(a, combine(b, c))`.
 */
export interface Semigroup<A> extends Members<A> {
  readonly Core: Semigroup.Core<A>;
  readonly Operation: Semigroup.Operation<A>;
  readonly Infix: Semigroup.Infix<A>;
}
// The data-first forms come last: the compiler infers `A` from the last overload of a module that is passed.
type Members<A> = Semigroup.DataLast<A> & Semigroup.Core<A> & Semigroup.Operation<A> & Semigroup.Infix<A>;

export declare namespace Semigroup {
  interface Core<A> {
    /** Combines two values, `a` on the left. */
    readonly combine: (a: A, b: A) => A;
  }
  interface Operation<A> {
    /** Combines `n` copies of `a`. Gives None when `n` is below 1. */
    timesNonEmpty(a: A, n: number): Option<A>;
    /** Combines all the items of a non-empty list, in order. */
    reduceNonEmpty(items: NonEmptyList<A>): A;
  }
  interface Infix<A> {
    /** `combine`. */
    "<>"(a: A, b: A): A;
    /** `combine`. */
    "<|>"(a: A, b: A): A;
  }
  interface DataLast<A> {
    combine(b: A): (a: A) => A;
    timesNonEmpty(n: number): (a: A) => Option<A>;
    "<>"(b: A): (a: A) => A;
    "<|>"(b: A): (a: A) => A;
  }
  interface WithCombine<A> extends Needs<Core<A> & Operation<A>, "combine"> {}
}
