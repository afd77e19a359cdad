import type { Pair } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Contravariant } from "./contravariant.js";

/**
 * A consumer that can be put together from consumers of the parts of its input.
 *
 * Laws: `divide` is associative, and `conquer` on either side of it changes nothing.
 */
export interface Divisible<F extends HKT> extends Members<F> {
  readonly Core: Divisible.Core<F>;
  readonly Operation: Divisible.Operation<F>;
  readonly Infix: Divisible.Infix<F>;
}
type Members<F extends HKT> = Divisible.Core<F> &
  Divisible.Operation<F> &
  Divisible.Infix<F> &
  Divisible.DataLast<F>;

export declare namespace Divisible {
  interface Core<F extends HKT> extends Contravariant.Core<F> {
    /** Splits the input in two with `f`, and hands the first part to `c`, then the second to `d`. */
    divide<X, Y, R, A = never, E = never, E2 = never>(
      c: Kind<F, A, E, X>,
      d: Kind<F, A, E2, Y>,
      f: (input: R) => Pair<X, Y>,
    ): Kind<F, A, E | E2, R>;
    /** The consumer that takes anything and adds nothing. */
    readonly conquer: Kind<F, never>;
  }
  interface Operation<F extends HKT> extends Contravariant.Operation<F> {
    /** A consumer of pairs. */
    divided<X, Y, A = never, E = never, E2 = never>(
      c: Kind<F, A, E, X>,
      d: Kind<F, A, E2, Y>,
    ): Kind<F, A, E | E2, Pair<X, Y>>;
    /** `conquer`, as a consumer of nothing in particular. */
    readonly conquered: Kind<F, never, never, void>;
    /** Hands the input to `c`, then runs `d`, which needs none: a fixed suffix, say. */
    feedLeft<X, A = never, E = never, E2 = never>(
      c: Kind<F, A, E, X>,
      d: Kind<F, A, E2, undefined>,
    ): Kind<F, A, E | E2, X>;
    /** Runs `c`, which needs no input, then hands the input to `d`. */
    feedRight<Y, A = never, E = never, E2 = never>(
      c: Kind<F, A, E, undefined>,
      d: Kind<F, A, E2, Y>,
    ): Kind<F, A, E | E2, Y>;
  }
  interface Infix<F extends HKT> extends Contravariant.Infix<F> {
    /** `divided`. */
    readonly ">*<": Operation<F>["divided"];
    /** `feedLeft`. */
    readonly ">*": Operation<F>["feedLeft"];
    /** `feedRight`. */
    readonly "*<": Operation<F>["feedRight"];
  }
  interface DataLast<F extends HKT> extends Contravariant.DataLast<F> {
    divide<X, Y, R, A = never, E2 = never>(
      d: Kind<F, A, E2, Y>,
      f: (input: R) => Pair<X, Y>,
    ): <E = never>(c: Kind<F, A, E, X>) => Kind<F, A, E | E2, R>;
    divided<Y, A = never, E2 = never>(
      d: Kind<F, A, E2, Y>,
    ): <X, E = never>(c: Kind<F, A, E, X>) => Kind<F, A, E | E2, Pair<X, Y>>;
    feedLeft<A = never, E2 = never>(
      d: Kind<F, A, E2, undefined>,
    ): <X, E = never>(c: Kind<F, A, E, X>) => Kind<F, A, E | E2, X>;
    feedRight<Y, A = never, E2 = never>(
      d: Kind<F, A, E2, Y>,
    ): <E = never>(c: Kind<F, A, E, undefined>) => Kind<F, A, E | E2, Y>;
    readonly ">*<": DataLast<F>["divided"];
    readonly ">*": DataLast<F>["feedLeft"];
    readonly "*<": DataLast<F>["feedRight"];
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F> {}
  interface WithDivideAndConquer<F extends HKT> extends Needs<Supplied<F>, "divide" | "conquer"> {}
  interface WithContramapAndDivideAndConquer<F extends HKT>
    extends Needs<Supplied<F>, "contramap" | "divide" | "conquer"> {}
}
