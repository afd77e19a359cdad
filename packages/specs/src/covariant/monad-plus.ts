import type { Option } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Input, Onward, Piped } from "../piped.js";
import type { Needs } from "../shape.js";
import type { Alternative } from "./alternative.js";
import type { Monad } from "./monad.js";

/**
 * A Monad that is an Alternative too: its steps can give up, and can offer a choice.
 *
 * Laws: those of both, and `bind(neutral, f) = neutral`. A type that commits to its first success, like Option,
 * has `combine(pure(a), m) = pure(a)`. One that tries everything, like List, has
 * `bind(combine(a, b), f) = combine(bind(a, f), bind(b, f))`.
 */
export interface MonadPlus<F extends HKT> extends Members<F> {
  readonly Core: MonadPlus.Core<F>;
  readonly Operation: MonadPlus.Operation<F> & MonadPlus.Loops<F>;
  readonly Infix: MonadPlus.Infix<F>;
  readonly Syntax: MonadPlus.Syntax<F>;
}
type Members<F extends HKT> = MonadPlus.Narrowing<F> &
  MonadPlus.Core<F> &
  MonadPlus.Operation<F> &
  MonadPlus.Loops<F> &
  MonadPlus.Infix<F> &
  MonadPlus.Syntax<F> &
  MonadPlus.DataLast<F> &
  Monad.Fallback<F>;

export declare namespace MonadPlus {
  interface Core<F extends HKT> extends Monad.Core<F>, Alternative.Core<F> {}
  interface Operation<F extends HKT> extends Monad.Operation<F>, Alternative.Operation<F> {
    /** Keeps the values that pass `f`. Each of the others becomes `neutral`. */
    filter<A, E = never, R = unknown>(m: Kind<F, A, E, R>, f: (a: A) => boolean): Kind<F, A, E, R>;
  }
  /** The rest of a built module's Operation. A part that is written by hand may leave these out. */
  interface Loops<F extends HKT> extends Monad.Loops<F> {
    /** Tries `m`. It gives a Some of the value, or else None. */
    optional<A, E = never, R = unknown>(m: Kind<F, A, E, R>): Kind<F, Option<A>, E, R>;
    /**
     * Runs `m` until it gives up, and gives the values. A type that tries everything gives the longest list first.
     * If `m` has not given up after ten million turns, it throws a RangeError.
     */
    many<A, E = never, R = unknown>(m: Kind<F, A, E, R>): Kind<F, A[], E, R>;
    /** `many`, where `m` must succeed at least once. */
    many1<A, E = never, R = unknown>(m: Kind<F, A, E, R>): Kind<F, [A, ...A[]], E, R>;
    /** `many`, with a `separator` between each two values. What the separator gives is dropped. */
    sepBy<A, E = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      separator: Kind<F, unknown, E2, R2>,
    ): Kind<F, A[], E | E2, R & R2>;
    /** `sepBy`, where `m` must succeed at least once. */
    sepBy1<A, E = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      separator: Kind<F, unknown, E2, R2>,
    ): Kind<F, [A, ...A[]], E | E2, R & R2>;
    /** `sepBy1`, where each separator gives a function that joins the values from the left, as in `8 - 2 - 1`. */
    chainLeft<A, E = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      operator: Kind<F, (left: A, right: A) => A, E2, R2>,
    ): Kind<F, A, E | E2, R & R2>;
  }
  interface Infix<F extends HKT> extends Monad.Infix<F>, Alternative.Infix<F> {}
  interface Syntax<F extends HKT> extends Monad.Syntax<F> {}
  interface DataLast<F extends HKT> extends Monad.DataLast<F>, Alternative.DataLast<F> {
    filter<const A, const Seen = never, Nil extends never = never>(
      f: (a: A) => boolean,
    ): Onward<F, A, A | Nil, Seen>;
    sepBy<E2 = never, R2 = unknown, const Seen = never>(
      separator: Kind<F, unknown, E2, R2>,
    ): Piped<{
      step<A, E = never, R = unknown>(m: Input<F, A, E, Seen, R>): Kind<F, A[], E | Seen | E2, R & R2>;
    }>;
    sepBy1<E2 = never, R2 = unknown, const Seen = never>(
      separator: Kind<F, unknown, E2, R2>,
    ): Piped<{
      step<A, E = never, R = unknown>(
        m: Input<F, A, E, Seen, R>,
      ): Kind<F, [A, ...A[]], E | Seen | E2, R & R2>;
    }>;
    chainLeft<A, E2 = never, R2 = unknown>(
      operator: Kind<F, (left: A, right: A) => A, E2, R2>,
    ): <E = never, R = unknown>(m: Kind<F, A, E, R>) => Kind<F, A, E | E2, R & R2>;
  }
  /** `filter` with a type guard, which narrows the values. */
  interface Narrowing<F extends HKT> {
    filter<A, B extends A, E = never, R = unknown>(
      m: Kind<F, A, E, R>,
      f: (a: A) => a is B,
    ): Kind<F, B, E, R>;
    filter<const A, B extends A, const Seen = never>(f: (a: A) => a is B): Onward<F, A, B, Seen>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT>
    extends Monad.Supplied<F>,
      Alternative.Supplied<F>,
      Operation<F>,
      Partial<Loops<F>> {}
  interface WithBind<F extends HKT> extends Needs<Supplied<F>, "pure" | "bind" | "combine" | "neutral"> {}
  interface WithMapAndJoin<F extends HKT>
    extends Needs<Supplied<F>, "pure" | "map" | "join" | "combine" | "neutral"> {}
  interface WithKleisliComposition<F extends HKT>
    extends Needs<Supplied<F>, "pure" | "composeLeftToRight" | "combine" | "neutral"> {}
  interface WithCombineAndNeutral<F extends HKT> extends Needs<Supplied<F>, "combine" | "neutral"> {}
}
