import type { Pair } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Arrow } from "./arrow.js";

/**
 * An Arrow that can run a step which arrives as data. That makes it as strong as a Monad.
 *
 * Laws: a step that arrives with its input runs as it would on its own, whatever is joined before or after it.
 */
export interface ArrowApply<F extends HKT> extends Members<F> {
  readonly Core: ArrowApply.Core<F>;
  readonly Operation: ArrowApply.Operation<F>;
  readonly Infix: ArrowApply.Infix<F>;
}
type Members<F extends HKT> = ArrowApply.Core<F> &
  ArrowApply.Operation<F> &
  ArrowApply.Infix<F> &
  ArrowApply.DataLast<F>;

export declare namespace ArrowApply {
  interface Core<F extends HKT> extends Arrow.Core<F> {
    /** The step that takes a pair of another step and its input, and runs the one on the other. */
    apply<In, Out, E = never>(): Kind<F, Out, E, Pair<Kind<F, Out, E, In>, In>>;
  }
  interface Operation<F extends HKT> extends Arrow.Operation<F> {}
  interface Infix<F extends HKT> extends Arrow.Infix<F> {}
  interface DataLast<F extends HKT> extends Arrow.DataLast<F> {}
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Arrow.Supplied<F>, Pick<Core<F>, "apply"> {}
  interface WithApply<F extends HKT> extends Needs<Supplied<F>, "apply"> {}
}
