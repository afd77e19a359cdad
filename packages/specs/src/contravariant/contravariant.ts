import type { HKT, Instance, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";

/**
 * A consumer, such as a predicate or a printer, whose input can be prepared. The input is in the `R` slot.
 *
 * Laws: `contramap(c, identity) = c` and `contramap(contramap(c, f), g) = contramap(c, flow(g, f))`.
 */
export interface Contravariant<F extends HKT> extends Members<F> {
  readonly Core: Contravariant.Core<F>;
  readonly Operation: Contravariant.Operation<F>;
  readonly Infix: Contravariant.Infix<F>;
}
type Members<F extends HKT> = Contravariant.Core<F> &
  Contravariant.Operation<F> &
  Contravariant.Infix<F> &
  Contravariant.DataLast<F>;

export declare namespace Contravariant {
  interface Core<F extends HKT> extends Instance<F> {
    /** A consumer that puts its input through `f`, and hands the result to `c`. */
    contramap<X, R, A = never, E = never>(c: Kind<F, A, E, X>, f: (input: R) => X): Kind<F, A, E, R>;
  }
  interface Operation<F extends HKT> extends Instance<F> {
    /** A consumer that ignores its input, and always hands `x` to `c`. */
    replace<X, A = never, E = never>(c: Kind<F, A, E, X>, x: X): Kind<F, A, E, unknown>;
  }
  interface Infix<F extends HKT> extends Instance<F> {
    /** `contramap`, with the function first. */
    ">$<"<X, R, A = never, E = never>(f: (input: R) => X, c: Kind<F, A, E, X>): Kind<F, A, E, R>;
    /** `contramap`. */
    readonly ">&<": Core<F>["contramap"];
    /** `replace`, with the fixed input first. */
    ">$"<X, A = never, E = never>(x: X, c: Kind<F, A, E, X>): Kind<F, A, E, unknown>;
    /** `replace`. */
    readonly "$<": Operation<F>["replace"];
  }
  interface DataLast<F extends HKT> {
    contramap<X, R>(f: (input: R) => X): <A = never, E = never>(c: Kind<F, A, E, X>) => Kind<F, A, E, R>;
    replace<X>(x: X): <A = never, E = never>(c: Kind<F, A, E, X>) => Kind<F, A, E, unknown>;
    ">$<"<X, A = never, E = never>(c: Kind<F, A, E, X>): <R>(f: (input: R) => X) => Kind<F, A, E, R>;
    readonly ">&<": DataLast<F>["contramap"];
    ">$"<X, A = never, E = never>(c: Kind<F, A, E, X>): (x: X) => Kind<F, A, E, unknown>;
    readonly "$<": DataLast<F>["replace"];
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F> {}
  interface WithContramap<F extends HKT> extends Needs<Supplied<F>, "contramap"> {}
  /** Consumers `G` inside a functor `F`. The consumers own the `R` slot, so that of `F` is fixed at `R`. */
  interface Composed<F extends HKT, G extends HKT, R = unknown> extends HKT {
    readonly type: Kind<F, Kind<G, this["A"], this["E"], this["R"]>, this["E"], R>;
  }
}
