import type { Either } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Divisible } from "./divisible.js";

/**
 * A Divisible that can also be put together from consumers of the cases of its input.
 *
 * Laws: `choose` is associative, and `lose` on either side of it changes nothing.
 */
export interface Decidable<F extends HKT> extends Members<F> {
  readonly Core: Decidable.Core<F>;
  readonly Operation: Decidable.Operation<F>;
  readonly Infix: Decidable.Infix<F>;
}
type Members<F extends HKT> = Decidable.Core<F> &
  Decidable.Operation<F> &
  Decidable.Infix<F> &
  Decidable.DataLast<F>;

export declare namespace Decidable {
  interface Core<F extends HKT> extends Divisible.Core<F> {
    /** Sorts the input with `f`: a Left goes to `c`, and a Right to `d`. */
    choose<X, Y, R, A = never, E = never, E2 = never>(
      c: Kind<F, A, E, X>,
      d: Kind<F, A, E2, Y>,
      f: (input: R) => Either<X, Y>,
    ): Kind<F, A, E | E2, R>;
    /** A consumer for a case that cannot occur. `f` is the proof: it never returns. */
    lose<R>(f: (input: R) => never): Kind<F, never, never, R>;
  }
  interface Operation<F extends HKT> extends Divisible.Operation<F> {
    /** A consumer of Eithers. */
    chosen<X, Y, A = never, E = never, E2 = never>(
      c: Kind<F, A, E, X>,
      d: Kind<F, A, E2, Y>,
    ): Kind<F, A, E | E2, Either<X, Y>>;
    /** The consumer of the type that has no values. */
    readonly lost: Kind<F, never, never, never>;
  }
  interface Infix<F extends HKT> extends Divisible.Infix<F> {
    /** `chosen`. */
    readonly ">|<": Operation<F>["chosen"];
  }
  interface DataLast<F extends HKT> extends Divisible.DataLast<F> {
    choose<X, Y, R, A = never, E2 = never>(
      d: Kind<F, A, E2, Y>,
      f: (input: R) => Either<X, Y>,
    ): <E = never>(c: Kind<F, A, E, X>) => Kind<F, A, E | E2, R>;
    chosen<Y, A = never, E2 = never>(
      d: Kind<F, A, E2, Y>,
    ): <X, E = never>(c: Kind<F, A, E, X>) => Kind<F, A, E | E2, Either<X, Y>>;
    readonly ">|<": DataLast<F>["chosen"];
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F> {}
  interface WithLoseAndChoose<F extends HKT> extends Needs<Supplied<F>, "lose" | "choose"> {}
  interface WithDivideAndConquer<F extends HKT>
    extends Needs<Supplied<F>, "divide" | "conquer" | "lose" | "choose"> {}
  interface WithContramapAndDivideAndConquer<F extends HKT> extends Core<F>, Partial<Operation<F>> {}
}
