import type { HKT, Kind } from "../hkt.js";

/** Functions that give an `M`. Their input takes the slot `R`, so that of `M` is fixed at `R`. */
export interface KleisliF<M extends HKT, R = unknown> extends HKT {
  readonly type: Kleisli<M, this["R"], this["A"], this["E"], R>;
}

/** A function from `In` to an `M` of `Out`. */
export type Kleisli<M extends HKT, In, Out, E = never, R = unknown> = (input: In) => Kind<M, Out, E, R>;

/** Functions that take a `W`. The other slots of `W` are fixed at `E` and `R`. */
export interface CokleisliF<W extends HKT, E = never, R = unknown> extends HKT {
  readonly type: Cokleisli<W, this["R"], this["A"], E, R>;
}

/** A function from a `W` of `In` to `Out`. */
export type Cokleisli<W extends HKT, In, Out, E = never, R = unknown> = (context: Kind<W, In, E, R>) => Out;

/** Functions that take a consumer `C`. The first side is what they feed to it, and the second what they give. */
export interface CokleisliBifunctorF<C extends HKT, A = never, E = never> extends HKT {
  readonly type: Feeder<Kind<C, A, E, this["E"]>, this["A"]>;
}

type Feeder<Consumer, Out> = (consumer: Consumer) => Out;

/** A bifunctor `F` with one type on both sides. */
export interface JoinF<F extends HKT> extends HKT {
  readonly type: Kind<F, this["A"], this["A"], this["R"]>;
}

/** A functor `F` that holds the second side, with no first. Its own errors are fixed at `E`. */
export interface JokerBifunctorF<F extends HKT, E = never> extends HKT {
  readonly type: Kind<F, this["A"], E, this["R"]>;
}

/** A functor `F` that holds the output, with no input. What it needs is fixed at `R`. */
export interface JokerProfunctorF<F extends HKT, R = unknown> extends HKT {
  readonly type: Kind<F, this["A"], this["E"], R>;
}

/** A functor `F` that holds the first side, with no second. Its own errors are fixed at `E`. */
export interface ClownBifunctorF<F extends HKT, E = never> extends HKT {
  readonly type: Kind<F, this["E"], E, this["R"]>;
}

/** A consumer `C` that takes the input, with no output. Its own slot `A` is fixed. */
export interface ClownProfunctorF<C extends HKT, A = never> extends HKT {
  readonly type: Kind<C, A, this["E"], this["R"]>;
}
