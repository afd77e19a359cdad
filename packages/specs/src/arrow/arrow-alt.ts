import type { NonEmptyList, Option } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Arrow } from "./arrow.js";

/**
 * An Arrow whose steps form a Semigroup: two of them can be offered as alternatives for one input.
 *
 * Laws: `combine` is associative, and `fst` or a plain function at either end can be moved inside it.
 */
export interface ArrowAlt<F extends HKT> extends Members<F> {
  readonly Core: ArrowAlt.Core<F>;
  readonly Operation: ArrowAlt.Operation<F>;
  readonly Infix: ArrowAlt.Infix<F>;
}
type Members<F extends HKT> = ArrowAlt.Core<F> &
  ArrowAlt.Operation<F> &
  ArrowAlt.Infix<F> &
  ArrowAlt.DataLast<F>;

export declare namespace ArrowAlt {
  interface Core<F extends HKT> extends Arrow.Core<F> {
    /** Offers one input to both steps, `p` first. The instance says whether one output is kept, or all. */
    combine<In, Out, Out2, E = never, E2 = never, In2 = In>(
      p: Kind<F, Out, E, In>,
      q: Kind<F, Out2, E2, In2>,
    ): Kind<F, Out | Out2, E | E2, In & In2>;
  }
  interface Operation<F extends HKT> extends Arrow.Operation<F> {
    /** Combines `n` copies of `p`. Gives None when `n` is below 1. */
    timesNonEmpty<In, Out, E = never>(p: Kind<F, Out, E, In>, n: number): Option<Kind<F, Out, E, In>>;
    /** Combines all the steps of a non-empty list, in order. */
    reduceNonEmpty<In, Out, E = never>(items: NonEmptyList<Kind<F, Out, E, In>>): Kind<F, Out, E, In>;
  }
  interface Infix<F extends HKT> extends Arrow.Infix<F> {
    /** `combine`. */
    readonly "<|>": Core<F>["combine"];
  }
  interface DataLast<F extends HKT> extends Arrow.DataLast<F> {
    combine<In2, Out2, E2 = never>(
      q: Kind<F, Out2, E2, In2>,
    ): <In, Out, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Out | Out2, E | E2, In & In2>;
    timesNonEmpty(n: number): <In, Out, E = never>(p: Kind<F, Out, E, In>) => Option<Kind<F, Out, E, In>>;
    readonly "<|>": DataLast<F>["combine"];
  }
  /** Every member that a builder accepts. The core may give both steps one type. */
  interface Supplied<F extends HKT> extends Arrow.Supplied<F>, Operation<F> {
    combine<In, Out, E>(p: Kind<F, Out, E, In>, q: Kind<F, Out, E, In>): Kind<F, Out, E, In>;
  }
  interface WithCombine<F extends HKT> extends Needs<Supplied<F>, "combine"> {}
}
