import type { Either } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Profunctor } from "./profunctor.js";

/**
 * A Profunctor that can work on one case of an Either, and let the other case pass.
 *
 * Laws: `left` and `right` mirror each other, neither looks at the case that passes, and letting two cases pass
 * is the same as letting an Either of them pass.
 */
export interface Choice<F extends HKT> extends Members<F> {
  readonly Core: Choice.Core<F>;
}
type Members<F extends HKT> = Choice.Core<F> & Choice.DataLast<F>;

export declare namespace Choice {
  interface Core<F extends HKT> extends Profunctor.Core<F> {
    /** Runs `p` on a Left. The type of a Right comes from where the result is used. */
    left<In, Out, Other, E = never>(
      p: Kind<F, Out, E, In>,
    ): Kind<F, Either<Out, Other>, E, Either<In, Other>>;
    /** Runs `p` on a Right. The type of a Left comes from where the result is used. */
    right<In, Out, Other, E = never>(
      p: Kind<F, Out, E, In>,
    ): Kind<F, Either<Other, Out>, E, Either<Other, In>>;
  }
  interface DataLast<F extends HKT> extends Profunctor.DataLast<F> {}
  interface WithDimapAndLeft<F extends HKT> extends Needs<Core<F>, "dimap" | "left"> {}
  interface WithDimapAndRight<F extends HKT> extends Needs<Core<F>, "dimap" | "right"> {}
  interface WithLeft<F extends HKT> extends Needs<Core<F>, "left"> {}
  interface WithRight<F extends HKT> extends Needs<Core<F>, "right"> {}
}
