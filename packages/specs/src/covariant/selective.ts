import type { Either } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Piped } from "../piped.js";
import type { Needs } from "../shape.js";
import type { Applicative } from "./applicative.js";

/**
 * An Applicative that can skip a step because of an earlier value. Every step is written down beforehand, so
 * unlike a Monad's, they can all be listed without running any.
 *
 * Laws: `select(fe, pure(f))` only maps `f` over the Lefts of `fe`, and the grouping of two `select`s does not
 * matter.
 */
export interface Selective<F extends HKT> extends Members<F> {
  readonly Core: Selective.Core<F>;
  readonly Operation: Selective.Operation<F>;
  readonly Infix: Selective.Infix<F>;
  readonly Syntax: Selective.Syntax<F>;
}
type Members<F extends HKT> = Selective.Core<F> &
  Selective.Operation<F> &
  Selective.Infix<F> &
  Selective.Syntax<F> &
  Selective.DataLast<F>;

export declare namespace Selective {
  interface Core<F extends HKT> extends Applicative.Core<F> {
    /** A Left in `fe` goes to the function in `ff`. A Right is the answer, and `ff` may then be skipped. */
    select<A = never, B = never, C = never, E = never, R = unknown, E2 = never, R2 = unknown>(
      fe: Kind<F, Either<A, B>, E, R>,
      ff: Kind<F, (a: A) => C, E2, R2>,
    ): Kind<F, B | C, E | E2, R & R2>;
    /** A Left in `fe` goes to the function in `onLeft`, and a Right to the one in `onRight`. */
    branch<
      A = never,
      B = never,
      C = never,
      D = never,
      E = never,
      R = unknown,
      E2 = never,
      R2 = unknown,
      E3 = never,
      R3 = unknown,
    >(
      fe: Kind<F, Either<A, B>, E, R>,
      onLeft: Kind<F, (a: A) => C, E2, R2>,
      onRight: Kind<F, (b: B) => D, E3, R3>,
    ): Kind<F, C | D, E | E2 | E3, R & R2 & R3>;
  }
  interface Operation<F extends HKT> extends Applicative.Operation<F> {
    /** Runs `test`, and then one of the two other steps. */
    ifElse<A = never, B = never, E = never, R = unknown, E2 = never, R2 = unknown, E3 = never, R3 = unknown>(
      test: Kind<F, boolean, E, R>,
      onTrue: Kind<F, A, E2, R2>,
      onFalse: Kind<F, B, E3, R3>,
    ): Kind<F, A | B, E | E2 | E3, R & R2 & R3>;
    /** Runs `test`, and then the step that `f` makes for its value. Both steps are made beforehand. */
    bindBool<A, E = never, R = unknown, E2 = never, R2 = unknown>(
      test: Kind<F, boolean, E, R>,
      f: (value: boolean) => Kind<F, A, E2, R2>,
    ): Kind<F, A, E | E2, R & R2>;
    /** Runs `action` if `test` gives true. */
    when<A, E = never, R = unknown, E2 = never, R2 = unknown>(
      test: Kind<F, boolean, E, R>,
      action: Kind<F, A, E2, R2>,
    ): Kind<F, void, E | E2, R & R2>;
    /** Whether either gives true. `fb` is needed only if `fa` gives false. */
    or<E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, boolean, E, R>,
      fb: Kind<F, boolean, E2, R2>,
    ): Kind<F, boolean, E | E2, R & R2>;
    /** Whether both give true. `fb` is needed only if `fa` gives true. */
    and<E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, boolean, E, R>,
      fb: Kind<F, boolean, E2, R2>,
    ): Kind<F, boolean, E | E2, R & R2>;
    /** Whether some item's step gives true. `f` is called on every item; the steps after a true are skipped. */
    exists<A, E = never, R = unknown>(
      items: readonly A[],
      f: (a: A) => Kind<F, boolean, E, R>,
    ): Kind<F, boolean, E, R>;
    /** Whether every item's step gives true. `f` is called on every item; the steps after a false are skipped. */
    forAll<A, E = never, R = unknown>(
      items: readonly A[],
      f: (a: A) => Kind<F, boolean, E, R>,
    ): Kind<F, boolean, E, R>;
  }
  interface Infix<F extends HKT> extends Applicative.Infix<F> {
    /** `select`. */
    readonly "<*?": Core<F>["select"];
    /** `or`. */
    readonly "<||>": Operation<F>["or"];
    /** `and`. */
    readonly "<&&>": Operation<F>["and"];
  }
  interface Syntax<F extends HKT> extends Applicative.Syntax<F> {}
  interface DataLast<F extends HKT> extends Applicative.DataLast<F> {
    select<A, C = never, E2 = never, R2 = unknown>(
      ff: Kind<F, (a: A) => C, E2, R2>,
    ): Piped<{
      step<B = never, E = never, R = unknown>(
        fe: Kind<F, Either<A, B>, E, R>,
      ): Kind<F, B | C, E | E2, R & R2>;
    }>;
    branch<A, B, C = never, D = never, E2 = never, R2 = unknown, E3 = never, R3 = unknown>(
      onLeft: Kind<F, (a: A) => C, E2, R2>,
      onRight: Kind<F, (b: B) => D, E3, R3>,
    ): Piped<{
      step<E = never, R = unknown>(fe: Kind<F, Either<A, B>, E, R>): Kind<F, C | D, E | E2 | E3, R & R2 & R3>;
    }>;
    ifElse<A = never, B = never, E2 = never, R2 = unknown, E3 = never, R3 = unknown>(
      onTrue: Kind<F, A, E2, R2>,
      onFalse: Kind<F, B, E3, R3>,
    ): <E = never, R = unknown>(test: Kind<F, boolean, E, R>) => Kind<F, A | B, E | E2 | E3, R & R2 & R3>;
    bindBool<A, E2 = never, R2 = unknown>(
      f: (value: boolean) => Kind<F, A, E2, R2>,
    ): <E = never, R = unknown>(test: Kind<F, boolean, E, R>) => Kind<F, A, E | E2, R & R2>;
    when<A, E2 = never, R2 = unknown>(
      action: Kind<F, A, E2, R2>,
    ): <E = never, R = unknown>(test: Kind<F, boolean, E, R>) => Kind<F, void, E | E2, R & R2>;
    or<E2 = never, R2 = unknown>(
      fb: Kind<F, boolean, E2, R2>,
    ): <E = never, R = unknown>(fa: Kind<F, boolean, E, R>) => Kind<F, boolean, E | E2, R & R2>;
    readonly and: DataLast<F>["or"];
    exists<const A, E = never, R = unknown>(
      f: (a: A) => Kind<F, boolean, E, R>,
    ): Piped<{ step(items: readonly A[]): Kind<F, boolean, E, R> }>;
    readonly forAll: DataLast<F>["exists"];
    readonly "<*?": DataLast<F>["select"];
    readonly "<||>": DataLast<F>["or"];
    readonly "<&&>": DataLast<F>["and"];
  }
  /** A loop has no fixed list of steps, so it takes a Monad to run one. */
  interface Loop<F extends HKT> {
    /** Runs `action` again and again, until it gives false. It is safe at any number of turns. */
    whileTrue<E = never, R = unknown>(action: Kind<F, boolean, E, R>): Kind<F, void, E, R>;
  }
  /** A Selective that comes from a Monad. It alone has `whileTrue`. */
  interface FromMonad<F extends HKT> extends Selective<F>, Loop<F> {
    readonly Operation: Operation<F> & Loop<F>;
  }
  /** Every member that a builder accepts. The core may use one `E` and one `R` throughout. */
  interface Supplied<F extends HKT> extends Applicative.Supplied<F>, Operation<F> {
    select<A, B, E, R>(fe: Kind<F, Either<A, B>, E, R>, ff: Kind<F, (a: A) => B, E, R>): Kind<F, B, E, R>;
    branch<A, B, C, E, R>(
      fe: Kind<F, Either<A, B>, E, R>,
      onLeft: Kind<F, (a: A) => C, E, R>,
      onRight: Kind<F, (b: B) => C, E, R>,
    ): Kind<F, C, E, R>;
  }
  interface WithSelect<F extends HKT> extends Needs<Supplied<F>, "select"> {}
  interface WithBranch<F extends HKT> extends Needs<Supplied<F>, "branch"> {}
  interface WithPureAndSelect<F extends HKT> extends Needs<Supplied<F>, "pure" | "select"> {}
  interface WithPureAndBranch<F extends HKT> extends Needs<Supplied<F>, "pure" | "branch"> {}
}
