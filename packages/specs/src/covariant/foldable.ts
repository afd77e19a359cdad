import type { Monoid } from "../algebra/monoid.js";
import type { HKT, Instance, Kind } from "../hkt.js";
import type { Piped } from "../piped.js";
import type { Needs } from "../shape.js";

/**
 * A container whose values can be visited in order and summed up into one.
 *
 * Law: `foldRight`, `foldLeft` and `foldMap` all see the same values in the same order.
 */
export interface Foldable<F extends HKT> extends Members<F> {
  readonly Core: Foldable.Core<F>;
  readonly Operation: Foldable.Operation<F>;
}
type Members<F extends HKT> = Foldable.Core<F> & Foldable.Operation<F> & Foldable.DataLast<F>;

export declare namespace Foldable {
  interface Core<F extends HKT> extends Instance<F> {
    /** Folds from the last value to the first. */
    foldRight<A, B, E = never, R = unknown>(fa: Kind<F, A, E, R>, initial: B, f: (a: A, rest: B) => B): B;
    /** `foldMap`, with the monoid spelled out as `neutral` and `combine`. */
    foldMapWith<A, M, E = never, R = unknown>(
      fa: Kind<F, A, E, R>,
      neutral: M,
      combine: (a: M, b: M) => M,
      f: (a: A) => M,
    ): M;
  }
  interface Operation<F extends HKT> extends Instance<F> {
    /** The values, in order. */
    toList<A, E = never, R = unknown>(fa: Kind<F, A, E, R>): readonly A[];
    /** Folds from the first value to the last. */
    foldLeft<A, B, E = never, R = unknown>(fa: Kind<F, A, E, R>, initial: B, f: (soFar: B, a: A) => B): B;
    /** Turns each value into one of the monoid's, and combines them in order. */
    foldMap<A, M, E = never, R = unknown>(fa: Kind<F, A, E, R>, monoid: Monoid.Core<M>, f: (a: A) => M): M;
    /** Combines the values in order. */
    reduce<A, E = never, R = unknown>(fa: Kind<F, NoInfer<A>, E, R>, monoid: Monoid.Core<A>): A;
    /** Whether `f` holds for every value. It is not called after the first that fails. */
    forAll<A, E = never, R = unknown>(fa: Kind<F, A, E, R>, f: (a: A) => boolean): boolean;
    /** Whether `f` holds for some value. It is not called after the first that passes. */
    exists<A, E = never, R = unknown>(fa: Kind<F, A, E, R>, f: (a: A) => boolean): boolean;
    /** How many values there are. */
    length<A, E = never, R = unknown>(fa: Kind<F, A, E, R>): number;
  }
  interface DataLast<F extends HKT> {
    foldRight<const A, B>(
      initial: B,
      f: (a: A, rest: B) => B,
    ): Piped<{ step<E = never, R = unknown>(fa: Kind<F, A, E, R>): B }>;
    foldMapWith<const A, M>(
      neutral: M,
      combine: (a: M, b: M) => M,
      f: (a: A) => M,
    ): Piped<{ step<E = never, R = unknown>(fa: Kind<F, A, E, R>): M }>;
    foldLeft<const A, B>(
      initial: B,
      f: (soFar: B, a: A) => B,
    ): Piped<{ step<E = never, R = unknown>(fa: Kind<F, A, E, R>): B }>;
    foldMap<const A, M>(
      monoid: Monoid.Core<M>,
      f: (a: A) => M,
    ): Piped<{ step<E = never, R = unknown>(fa: Kind<F, A, E, R>): M }>;
    reduce<A>(monoid: Monoid.Core<A>): <E = never, R = unknown>(fa: Kind<F, A, E, R>) => A;
    forAll<const A>(
      f: (a: A) => boolean,
    ): Piped<{ step<E = never, R = unknown>(fa: Kind<F, A, E, R>): boolean }>;
    exists<const A>(
      f: (a: A) => boolean,
    ): Piped<{ step<E = never, R = unknown>(fa: Kind<F, A, E, R>): boolean }>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F> {}
  interface WithFoldRight<F extends HKT> extends Needs<Supplied<F>, "foldRight"> {}
  interface WithFoldMap<F extends HKT> extends Needs<Supplied<F>, "foldMapWith"> {}
}
