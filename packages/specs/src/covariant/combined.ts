import type { Either, Pair } from "../data.js";
import type { HKT, Kind } from "../hkt.js";

/** An `F` that holds `G`s, such as a list of Options. The two share the `E` and `R` slots. */
export interface CompositionF<F extends HKT, G extends HKT> extends HKT {
  readonly type: Kind<F, Kind<G, this["A"], this["E"], this["R"]>, this["E"], this["R"]>;
}

/** An `F` and a `G`, side by side in a pair. */
export interface ProductF<F extends HKT, G extends HKT> extends HKT {
  readonly type: Pair<Kind<F, this["A"], this["E"], this["R"]>, Kind<G, this["A"], this["E"], this["R"]>>;
}

/** An `F` in a Left, or a `G` in a Right. */
export interface SumF<F extends HKT, G extends HKT> extends HKT {
  readonly type: Either<Kind<F, this["A"], this["E"], this["R"]>, Kind<G, this["A"], this["E"], this["R"]>>;
}

/** Just an `M`, whatever the slots say: a context that holds no value, only a summary. */
export interface ConstantF<M> extends HKT {
  readonly type: M;
}
