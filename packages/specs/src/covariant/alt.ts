import type { NonEmptyList, Option } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";
import type { Functor } from "./functor.js";

/**
 * A Functor that offers a choice between two contexts: the first that succeeds, say, or the outcomes of both.
 *
 * Laws: `combine(combine(a, b), c) = combine(a, combine(b, c))` and
 * `map(combine(a, b), f) = combine(map(a, f), map(b, f))`.
 */
export interface Alt<F extends HKT> extends Members<F> {
  readonly Core: Alt.Core<F>;
  readonly Operation: Alt.Operation<F>;
  readonly Infix: Alt.Infix<F>;
  readonly Syntax: Alt.Syntax<F>;
}
type Members<F extends HKT> = Alt.Core<F> & Alt.Operation<F> & Alt.Infix<F> & Alt.Syntax<F> & Alt.DataLast<F>;

export declare namespace Alt {
  interface Core<F extends HKT> extends Functor.Core<F> {
    /** Offers `fa`, and then `fb`. */
    combine<A = never, B = never, E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, A, E, R>,
      fb: Kind<F, B, E2, R2>,
    ): Kind<F, A | B, E | E2, R & R2>;
  }
  interface Operation<F extends HKT> extends Functor.Operation<F> {
    /** Combines `n` copies of `fa`. Gives None when `n` is below 1. */
    timesNonEmpty<A, E = never, R = unknown>(fa: Kind<F, A, E, R>, n: number): Option<Kind<F, A, E, R>>;
    /** Combines all the items of a non-empty list, in order. */
    reduceNonEmpty<A, E = never, R = unknown>(items: NonEmptyList<Kind<F, A, E, R>>): Kind<F, A, E, R>;
  }
  interface Infix<F extends HKT> extends Functor.Infix<F> {
    /** `combine`. */
    readonly "<|>": Core<F>["combine"];
  }
  interface Syntax<F extends HKT> extends Functor.Syntax<F> {}
  interface DataLast<F extends HKT> extends Functor.DataLast<F> {
    combine<B = never, E2 = never, R2 = unknown>(
      fb: Kind<F, B, E2, R2>,
    ): <A = never, E = never, R = unknown>(fa: Kind<F, A, E, R>) => Kind<F, A | B, E | E2, R & R2>;
    timesNonEmpty(n: number): <A, E = never, R = unknown>(fa: Kind<F, A, E, R>) => Option<Kind<F, A, E, R>>;
    readonly "<|>": DataLast<F>["combine"];
  }
  /** Every member that a builder accepts. The core may use one `A`, one `E` and one `R` throughout. */
  interface Supplied<F extends HKT> extends Functor.Core<F>, Operation<F>, Syntax<F> {
    combine<A, E, R>(fa: Kind<F, A, E, R>, fb: Kind<F, A, E, R>): Kind<F, A, E, R>;
  }
  interface WithMapAndCombine<F extends HKT> extends Needs<Supplied<F>, "map" | "combine"> {}
  interface WithCombine<F extends HKT> extends Needs<Supplied<F>, "combine"> {}
}
