import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { ArrowAlt } from "./arrow-alt.js";
import type { ArrowZero } from "./arrow-zero.js";

/**
 * An Arrow whose steps form a Monoid: it is both an ArrowZero and an ArrowAlt.
 *
 * Laws: `combine(neutral, p) = p` and `combine(p, neutral) = p`.
 */
export interface ArrowPlus<F extends HKT> extends Members<F> {
  readonly Core: ArrowPlus.Core<F>;
  readonly Operation: ArrowPlus.Operation<F>;
  readonly Infix: ArrowPlus.Infix<F>;
}
type Members<F extends HKT> = ArrowPlus.Core<F> &
  ArrowPlus.Operation<F> &
  ArrowPlus.Infix<F> &
  ArrowPlus.DataLast<F>;

export declare namespace ArrowPlus {
  interface Core<F extends HKT> extends ArrowZero.Core<F>, ArrowAlt.Core<F> {}
  interface Operation<F extends HKT> extends ArrowAlt.Operation<F> {
    /** Combines `n` copies of `p`. Gives `neutral` when `n` is below 1. */
    times<In, Out, E = never>(p: Kind<F, Out, E, In>, n: number): Kind<F, Out, E, In>;
    /** Combines all the steps of a list, in order. Gives `neutral` for an empty list. */
    reduce<In, Out, E = never>(items: readonly Kind<F, Out, E, In>[]): Kind<F, Out, E, In>;
  }
  interface Infix<F extends HKT> extends ArrowAlt.Infix<F> {}
  interface DataLast<F extends HKT> extends ArrowAlt.DataLast<F> {
    times(n: number): <In, Out, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Out, E, In>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends ArrowZero.Supplied<F>, ArrowAlt.Supplied<F>, Operation<F> {}
  interface WithCombineAndNeutral<F extends HKT> extends Needs<Supplied<F>, "combine" | "neutral"> {}
}
