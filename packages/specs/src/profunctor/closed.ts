import type { Pair } from "../data.js";
import type { HKT, Instance, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Profunctor } from "./profunctor.js";

/**
 * A Profunctor that can work on the result of a function that has not been called yet.
 *
 * Laws: `closed` does not look at the function's argument, two arguments are the same as a pair of them, and
 * `dimap(closed(p), (a) => () => a, (k) => k()) = p`.
 */
export interface Closed<F extends HKT> extends Members<F> {
  readonly Core: Closed.Core<F>;
  readonly Operation: Closed.Operation<F>;
}
type Members<F extends HKT> = Closed.Core<F> & Closed.Operation<F> & Closed.DataLast<F>;

export declare namespace Closed {
  interface Core<F extends HKT> extends Profunctor.Core<F> {
    /** Runs `p` on whatever a function gives. The type of its argument comes from where the result is used. */
    closed<In, Out, X, E = never>(p: Kind<F, Out, E, In>): Kind<F, (x: X) => Out, E, (x: X) => In>;
  }
  interface Operation<F extends HKT> extends Instance<F> {
    /** Takes the first half of the pair that `p` needs, and gives a function that waits for the second. */
    curry<In, In2, Out, E = never>(p: Kind<F, Out, E, Pair<In, In2>>): Kind<F, (second: In2) => Out, E, In>;
  }
  interface DataLast<F extends HKT> extends Profunctor.DataLast<F> {}
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F> {}
  interface WithDimapAndClosed<F extends HKT> extends Needs<Supplied<F>, "dimap" | "closed"> {}
  interface WithClosed<F extends HKT> extends Needs<Supplied<F>, "closed"> {}
}
