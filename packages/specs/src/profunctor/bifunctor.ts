import type { Either, Pair } from "../data.js";
import type { HKT, Instance, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";

/**
 * A context with two kinds of contents, each of which can change. The first side is the slot `E`, and the
 * second is `A`: a Result's error and value, or the two halves of a Pair.
 *
 * Laws: `bimap(x, identity, identity) = x` and `bimap(bimap(x, f, g), h, i) = bimap(x, flow(f, h), flow(g, i))`.
 */
export interface Bifunctor<F extends HKT> extends Members<F> {
  readonly Core: Bifunctor.Core<F>;
  readonly Operation: Bifunctor.Operation<F>;
}
type Members<F extends HKT> = Bifunctor.Core<F> & Bifunctor.Operation<F> & Bifunctor.DataLast<F>;

export declare namespace Bifunctor {
  interface Core<F extends HKT> extends Instance<F> {
    /** Applies `f` to the first side of `x`, and `g` to the second. */
    bimap<A, B, E2, E = never, R = unknown>(
      x: Kind<F, A, E, R>,
      f: (e: E) => E2,
      g: (a: A) => B,
    ): Kind<F, B, E2, R>;
    /** Applies `f` to the first side of `x`. */
    mapFst<A, E2, E = never, R = unknown>(x: Kind<F, A, E, R>, f: (e: E) => E2): Kind<F, A, E2, R>;
    /** Applies `f` to the second side of `x`. */
    mapSnd<A, B, E = never, R = unknown>(x: Kind<F, A, E, R>, f: (a: A) => B): Kind<F, B, E, R>;
  }
  interface Operation<F extends HKT> extends Instance<F> {
    /** Puts `b` in every place on the first side of `x`. */
    replaceFst<A, B, E = never, R = unknown>(x: Kind<F, A, E, R>, b: B): Kind<F, A, B, R>;
    /** Puts `b` in every place on the second side of `x`. */
    replaceSnd<A, B, E = never, R = unknown>(x: Kind<F, A, E, R>, b: B): Kind<F, B, E, R>;
  }
  interface DataLast<F extends HKT> {
    bimap<A, B, E, E2>(
      f: (e: E) => E2,
      g: (a: A) => B,
    ): <R = unknown>(x: Kind<F, A, E, R>) => Kind<F, B, E2, R>;
    mapFst<E, E2>(f: (e: E) => E2): <A, R = unknown>(x: Kind<F, A, E, R>) => Kind<F, A, E2, R>;
    mapSnd<A, B>(f: (a: A) => B): <E = never, R = unknown>(x: Kind<F, A, E, R>) => Kind<F, B, E, R>;
    replaceFst<B>(b: B): <A, E = never, R = unknown>(x: Kind<F, A, E, R>) => Kind<F, A, B, R>;
    replaceSnd<B>(b: B): <A, E = never, R = unknown>(x: Kind<F, A, E, R>) => Kind<F, B, E, R>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F> {}
  interface WithBimap<F extends HKT> extends Needs<Supplied<F>, "bimap"> {}
  interface WithMapFstAndMapSnd<F extends HKT> extends Needs<Supplied<F>, "mapFst" | "mapSnd"> {}
  /** A pair of two functors: `F` holds the first side and `G` the second. Their own errors are fixed at `E`. */
  interface FunctorsProduct<F extends HKT, G extends HKT, E = never> extends HKT {
    readonly type: Pair<Kind<F, this["E"], E, this["R"]>, Kind<G, this["A"], E, this["R"]>>;
  }
  /** One of two functors: `F` holds the first side and `G` the second. Their own errors are fixed at `E`. */
  interface FunctorsSum<F extends HKT, G extends HKT, E = never> extends HKT {
    readonly type: Either<Kind<F, this["E"], E, this["R"]>, Kind<G, this["A"], E, this["R"]>>;
  }
}
