import type { Pair } from "../data.js";
import type { HKT, Instance, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Profunctor } from "./profunctor.js";

/**
 * A Profunctor that can work on one half of a pair, and carry the other half along.
 *
 * Laws: `fst` and `snd` mirror each other, neither looks at the half that it carries, and carrying two values
 * is the same as carrying a pair of them.
 */
export interface Strong<F extends HKT> extends Members<F> {
  readonly Core: Strong.Core<F>;
  readonly Operation: Strong.Operation<F>;
}
type Members<F extends HKT> = Strong.Core<F> & Strong.Operation<F> & Strong.DataLast<F>;

export declare namespace Strong {
  interface Core<F extends HKT> extends Profunctor.Core<F> {
    /** Runs `p` on the first half of a pair. The type of the other half comes from where the result is used. */
    fst<In, Out, Other, E = never>(p: Kind<F, Out, E, In>): Kind<F, Pair<Out, Other>, E, Pair<In, Other>>;
    /** Runs `p` on the second half of a pair. The type of the other half comes from where the result is used. */
    snd<In, Out, Other, E = never>(p: Kind<F, Out, E, In>): Kind<F, Pair<Other, Out>, E, Pair<Other, In>>;
  }
  interface Operation<F extends HKT> extends Instance<F> {
    /** Runs `p` on the first half of a pair, and calls the function that it gives on the second. */
    uncurry<In, In2, Out, E = never>(p: Kind<F, (second: In2) => Out, E, In>): Kind<F, Out, E, Pair<In, In2>>;
    /** Runs `p`, and merges its input and its output with `f`. */
    strong<In, Out, Out2, E = never>(
      p: Kind<F, Out, E, In>,
      f: (input: In, output: Out) => Out2,
    ): Kind<F, Out2, E, In>;
  }
  interface DataLast<F extends HKT> extends Profunctor.DataLast<F> {
    strong<In, Out, Out2>(
      f: (input: In, output: Out) => Out2,
    ): <E = never>(p: Kind<F, Out, E, In>) => Kind<F, Out2, E, In>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F> {}
  interface WithDimapAndFst<F extends HKT> extends Needs<Supplied<F>, "dimap" | "fst"> {}
  interface WithDimapAndSnd<F extends HKT> extends Needs<Supplied<F>, "dimap" | "snd"> {}
  interface WithFst<F extends HKT> extends Needs<Supplied<F>, "fst"> {}
  interface WithSnd<F extends HKT> extends Needs<Supplied<F>, "snd"> {}
}
