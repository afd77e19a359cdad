import type { Needs } from "../shape.js";
import type { Semigroup } from "./semigroup.js";

/**
 * A Semigroup with a value that changes nothing, so that even an empty list can be combined.
 *
 * Laws: `combine(neutral, a) = a` and `combine(a, neutral) = a`.
 */
export interface Monoid<A> extends Members<A> {
  readonly Core: Monoid.Core<A>;
  readonly Operation: Monoid.Operation<A>;
  readonly Infix: Monoid.Infix<A>;
}
type Members<A> = Monoid.DataLast<A> & Monoid.Core<A> & Monoid.Operation<A> & Monoid.Infix<A>;

export declare namespace Monoid {
  interface Core<A> extends Semigroup.Core<A> {
    /** The value that `combine` ignores: 0 for a sum, `""` for text. */
    readonly neutral: A;
  }
  interface Operation<A> extends Semigroup.Operation<A> {
    /** Combines `n` copies of `a`. Gives `neutral` when `n` is below 1. */
    times(a: A, n: number): A;
    /** Combines all the items of a list, in order. Gives `neutral` for an empty list. */
    reduce(items: readonly A[]): A;
  }
  interface Infix<A> extends Semigroup.Infix<A> {}
  interface DataLast<A> extends Semigroup.DataLast<A> {
    times(n: number): (a: A) => A;
  }
  interface WithCombineAndNeutral<A> extends Needs<Core<A> & Operation<A>, "combine" | "neutral"> {}
  interface WithNeutral<A> extends Needs<Core<A> & Operation<A>, "neutral"> {}
}
