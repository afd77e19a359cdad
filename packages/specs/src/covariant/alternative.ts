import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Alt } from "./alt.js";
import type { Applicative } from "./applicative.js";

/**
 * An Applicative with a choice, and with a context that offers nothing: None, the empty list, the parser
 * that always fails.
 *
 * Laws: `combine(neutral, fa) = fa` and `combine(fa, neutral) = fa`.
 */
export interface Alternative<F extends HKT> extends Members<F> {
  readonly Core: Alternative.Core<F>;
  readonly Operation: Alternative.Operation<F>;
  readonly Infix: Alternative.Infix<F>;
  readonly Syntax: Alternative.Syntax<F>;
}
type Members<F extends HKT> = Alternative.Core<F> &
  Alternative.Operation<F> &
  Alternative.Infix<F> &
  Alternative.Syntax<F> &
  Alternative.DataLast<F>;

export declare namespace Alternative {
  interface Core<F extends HKT> extends Applicative.Core<F>, Alt.Core<F> {
    /** The context that offers nothing, and that `combine` ignores. */
    readonly neutral: Kind<F, never>;
  }
  interface Operation<F extends HKT> extends Applicative.Operation<F>, Alt.Operation<F> {
    /** Combines `n` copies of `fa`. Gives `neutral` when `n` is below 1. */
    times<A, E = never, R = unknown>(fa: Kind<F, A, E, R>, n: number): Kind<F, A, E, R>;
    /** Combines all the items of a list, in order. Gives `neutral` for an empty list. */
    reduce<A = never, E = never, R = unknown>(items: readonly Kind<F, A, E, R>[]): Kind<F, A, E, R>;
    /** A step that goes on if `condition` holds, and is `neutral` if not. */
    guard(condition: boolean): Kind<F, void>;
  }
  interface Infix<F extends HKT> extends Applicative.Infix<F>, Alt.Infix<F> {}
  interface Syntax<F extends HKT> extends Applicative.Syntax<F> {}
  interface DataLast<F extends HKT> extends Applicative.DataLast<F>, Alt.DataLast<F> {
    times(n: number): <A, E = never, R = unknown>(fa: Kind<F, A, E, R>) => Kind<F, A, E, R>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT>
    extends Applicative.Supplied<F>,
      Alt.Supplied<F>,
      Pick<Core<F>, "neutral">,
      Operation<F> {}
  interface WithPureAndApply<F extends HKT>
    extends Needs<Supplied<F>, "pure" | "apply" | "combine" | "neutral"> {}
  interface WithPureMapAndProduct<F extends HKT>
    extends Needs<Supplied<F>, "pure" | "map" | "product" | "combine" | "neutral"> {}
  interface WithPureAndLift2<F extends HKT>
    extends Needs<Supplied<F>, "pure" | "lift2" | "combine" | "neutral"> {}
  interface WithCombineAndNeutral<F extends HKT> extends Needs<Supplied<F>, "combine" | "neutral"> {}
}
