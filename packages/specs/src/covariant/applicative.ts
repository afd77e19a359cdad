import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Apply } from "./apply.js";

/**
 * An Apply that can also wrap a plain value, so that any number of independent contexts can be merged.
 *
 * Laws: `apply(pure(identity), fa) = fa`, `apply(pure(f), pure(a)) = pure(f(a))`, and
 * `apply(ff, pure(a)) = map(ff, (f) => f(a))`.
 */
export interface Applicative<F extends HKT> extends Members<F> {
  readonly Core: Applicative.Core<F>;
  readonly Operation: Applicative.Operation<F>;
  readonly Infix: Applicative.Infix<F>;
  readonly Syntax: Applicative.Syntax<F>;
}
type Members<F extends HKT> = Applicative.Core<F> &
  Applicative.Operation<F> &
  Applicative.Infix<F> &
  Applicative.Syntax<F> &
  Applicative.DataLast<F>;

export declare namespace Applicative {
  interface Core<F extends HKT> extends Apply.Core<F> {
    /** Wraps a plain value, with no effect. */
    pure<A>(a: A): Kind<F, A>;
  }
  interface Operation<F extends HKT> extends Apply.Operation<F> {}
  interface Infix<F extends HKT> extends Apply.Infix<F> {}
  interface Syntax<F extends HKT> extends Apply.Syntax<F> {
    /** An empty record, to which `bindAs` and `mapAs` add fields in a `pipe`. */
    readonly Do: Kind<F, Record<never, never>>;
  }
  interface DataLast<F extends HKT> extends Apply.DataLast<F> {}
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Apply.Supplied<F>, Pick<Core<F>, "pure">, Syntax<F> {}
  interface WithPureAndApply<F extends HKT> extends Needs<Supplied<F>, "pure" | "apply"> {}
  interface WithPureMapAndProduct<F extends HKT> extends Needs<Supplied<F>, "pure" | "map" | "product"> {}
  interface WithPureAndLift2<F extends HKT> extends Needs<Supplied<F>, "pure" | "lift2"> {}
  interface WithPure<F extends HKT> extends Needs<Supplied<F>, "pure"> {}
}
