import type { AnyKind, ErrorOf, HKT, Kind, NeedsOf, ValueOf } from "../hkt.js";
import type { Piped } from "../piped.js";
import type { Needs } from "../shape.js";
import type { Applicative } from "./applicative.js";
import type { Foldable } from "./foldable.js";
import type { Functor } from "./functor.js";
import type { Monad } from "./monad.js";

/**
 * A container that can run a step for each of its values, left to right, and keep its shape.
 * The module of the steps goes in a call of its own: `traverse(Option.Applicative)(ta, f)`.
 *
 * Laws: traversing with no effect changes nothing, and two traversals in a row can be done as one.
 */
export interface Traversable<F extends HKT> extends Members<F> {
  readonly Core: Traversable.Core<F>;
  readonly Operation: Traversable.Operation<F>;
  readonly Infix: Traversable.Infix<F>;
  readonly Syntax: Traversable.Syntax<F>;
  /** Runs the step that `f` makes for each value, in order. `f` is called on every value. */
  traverse<G extends HKT>(applicative: Applicative<G>): Traversable.Traverse<F, G>;
  /** Like `traverse`, but `f` is not called again once a step has failed. */
  traverseM<G extends HKT>(monad: Monad<G>): Traversable.Traverse<F, G>;
}
type Members<F extends HKT> = Traversable.Core<F> &
  Traversable.Operation<F> &
  Traversable.Infix<F> &
  Traversable.Syntax<F> &
  Traversable.DataLast<F>;

export declare namespace Traversable {
  interface Core<F extends HKT> extends Functor.Core<F>, Foldable.Core<F> {
    /** Runs the step that `f` makes for each value, in order. `f` is called on every value. */
    traverse<G extends HKT>(applicative: Applicative<G>): DataFirst<F, G>;
  }
  interface Operation<F extends HKT> extends Functor.Operation<F>, Foldable.Operation<F> {
    /** Like `traverse`, but `f` is not called again once a step has failed. */
    traverseM<G extends HKT>(monad: Monad<G>): DataFirst<F, G>;
    /** Turns a container of steps into one step that gives the container. */
    sequence<G extends HKT>(applicative: Applicative<G>): Sequence<F, G>;
  }
  interface Infix<F extends HKT> extends Functor.Infix<F> {}
  interface Syntax<F extends HKT> extends Functor.Syntax<F> {}
  interface DataLast<F extends HKT> extends Functor.DataLast<F>, Foldable.DataLast<F> {}
  /** A traversal of `F` with steps in `G`. */
  interface DataFirst<F extends HKT, G extends HKT> {
    <A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      ta: Kind<F, A, E, R>,
      f: (a: A) => Kind<G, B, E2, R2>,
    ): Kind<G, Kind<F, B, E, R>, E2, R2>;
  }
  /** The same in both calling forms, each with a fallback for branches that fail with unrelated errors. */
  interface Traverse<F extends HKT, G extends HKT> {
    <A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      ta: Kind<F, A, E, R>,
      f: (a: A) => Kind<G, B, E2, R2>,
    ): Kind<G, Kind<F, B, E, R>, E2, R2>;
    <const A, B, E2 = never, R2 = unknown>(
      f: (a: A) => Kind<G, B, E2, R2>,
    ): Piped<{ step<E = never, R = unknown>(ta: Kind<F, A, E, R>): Kind<G, Kind<F, B, E, R>, E2, R2> }>;
    <A, M extends AnyKind<G>, E = never, R = unknown>(
      ta: Kind<F, A, E, R>,
      f: (a: A) => M,
    ): Kind<G, Kind<F, ValueOf<G, M>, E, R>, ErrorOf<G, M>, NeedsOf<G, M>>;
    <const A, M extends AnyKind<G>>(
      f: (a: A) => M,
    ): Piped<{
      step<E = never, R = unknown>(
        ta: Kind<F, A, E, R>,
      ): Kind<G, Kind<F, ValueOf<G, M>, E, R>, ErrorOf<G, M>, NeedsOf<G, M>>;
    }>;
  }
  /** `sequence` of `F` with steps in `G`. */
  interface Sequence<F extends HKT, G extends HKT> {
    <A, E = never, R = unknown, E2 = never, R2 = unknown>(
      ta: Kind<F, Kind<G, A, E2, R2>, E, R>,
    ): Kind<G, Kind<F, A, E, R>, E2, R2>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F>, Syntax<F> {}
  interface WithTraverse<F extends HKT> extends Needs<Supplied<F>, "traverse"> {}
}
