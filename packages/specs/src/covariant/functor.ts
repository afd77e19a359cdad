import type { HKT, Instance, Kind } from "../hkt.js";
import type { Input, Onward, Piped } from "../piped.js";
import type { Needs, WithField } from "../shape.js";

/**
 * A context whose contents can change while its shape stays.
 *
 * Laws: `map(fa, identity) = fa` and `map(map(fa, f), g) = map(fa, flow(f, g))`.
 */
export interface Functor<F extends HKT> extends Members<F> {
  readonly Core: Functor.Core<F>;
  readonly Operation: Functor.Operation<F>;
  readonly Infix: Functor.Infix<F>;
  readonly Syntax: Functor.Syntax<F>;
}
type Members<F extends HKT> = Functor.Core<F> &
  Functor.Operation<F> &
  Functor.Infix<F> &
  Functor.Syntax<F> &
  Functor.DataLast<F>;

export declare namespace Functor {
  interface Core<F extends HKT> extends Instance<F> {
    /** Applies `f` to each value inside `fa`. */
    map<A, B, E = never, R = unknown>(fa: Kind<F, A, E, R>, f: (a: A) => B): Kind<F, B, E, R>;
  }
  interface Operation<F extends HKT> extends Instance<F> {
    /** Keeps the shape of `fa` and puts `b` in every place. */
    replace<A, B, E = never, R = unknown>(fa: Kind<F, A, E, R>, b: B): Kind<F, B, E, R>;
    /** Keeps the shape of `fa` and forgets its values. */
    asVoid<A, E = never, R = unknown>(fa: Kind<F, A, E, R>): Kind<F, void, E, R>;
  }
  interface Infix<F extends HKT> extends Instance<F> {
    /** `map`, with the function first. */
    "<$>"<A, B, E = never, R = unknown>(f: (a: A) => B, fa: Kind<F, A, E, R>): Kind<F, B, E, R>;
    /** `map`. */
    readonly "<&>": Core<F>["map"];
    /** `replace`, with the new value first. */
    "<$"<A, B, E = never, R = unknown>(b: B, fa: Kind<F, A, E, R>): Kind<F, B, E, R>;
    /** `replace`. */
    readonly "$>": Operation<F>["replace"];
  }
  interface Syntax<F extends HKT> extends Instance<F> {
    /** Adds the field `name`, computed by `f`, to the record inside `fa`. */
    mapAs<S extends object, N extends string, B, E = never, R = unknown>(
      fa: Kind<F, S, E, R>,
      name: N,
      f: (scope: S) => B,
    ): Kind<F, WithField<S, N, B>, E, R>;
  }
  interface DataLast<F extends HKT> {
    map<const A, B, const Seen = never>(f: (a: A) => B): Onward<F, A, B, Seen>;
    replace<B, const Seen = never>(
      b: B,
    ): Piped<{ step<A, E = never, R = unknown>(fa: Input<F, A, E, Seen, R>): Kind<F, B, E | Seen, R> }>;
    "<$>"<A, E = never, R = unknown>(fa: Kind<F, A, E, R>): <B>(f: (a: A) => B) => Kind<F, B, E, R>;
    readonly "<&>": DataLast<F>["map"];
    "<$"<A, E = never, R = unknown>(fa: Kind<F, A, E, R>): <B>(b: B) => Kind<F, B, E, R>;
    readonly "$>": DataLast<F>["replace"];
    mapAs<const S extends object, N extends string, B, const Seen = never>(
      name: N,
      f: (scope: S) => B,
    ): Onward<F, S, WithField<S, N, B>, Seen>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F>, Syntax<F> {}
  interface WithMap<F extends HKT> extends Needs<Supplied<F>, "map"> {}
}
