import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Arrow } from "./arrow.js";

/**
 * An Arrow with a step that never gives an output.
 *
 * Laws: `composeLeftToRight(neutral, p)`, `composeLeftToRight(arrow(f), neutral)` and `fst(neutral)` are all
 * `neutral`.
 */
export interface ArrowZero<F extends HKT> extends Members<F> {
  readonly Core: ArrowZero.Core<F>;
  readonly Operation: ArrowZero.Operation<F>;
  readonly Infix: ArrowZero.Infix<F>;
}
type Members<F extends HKT> = ArrowZero.Core<F> &
  ArrowZero.Operation<F> &
  ArrowZero.Infix<F> &
  ArrowZero.DataLast<F>;

export declare namespace ArrowZero {
  interface Core<F extends HKT> extends Arrow.Core<F> {
    /** The step that takes any input and gives no output. */
    readonly neutral: Kind<F, never>;
  }
  interface Operation<F extends HKT> extends Arrow.Operation<F> {}
  interface Infix<F extends HKT> extends Arrow.Infix<F> {}
  interface DataLast<F extends HKT> extends Arrow.DataLast<F> {}
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Arrow.Supplied<F>, Pick<Core<F>, "neutral"> {}
  interface WithNeutral<F extends HKT> extends Needs<Supplied<F>, "neutral"> {}
}
