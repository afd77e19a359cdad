import type { HKT, Instance, Kind } from "../hkt.js";

/**
 * A type that can be moved to another type of value, given a conversion each way. A codec is one: it both
 * gives and takes its values. `S` says which slots hold that value: `"A"`, `"R"`, or `"A" | "R"` for both.
 *
 * Laws: `invmap(fx, identity, identity) = fx`, and two `invmap`s equal one with the conversions composed.
 */
export interface Invariant<F extends HKT, S extends Invariant.Slot = "A"> extends Members<F, S> {
  readonly Core: Invariant.Core<F, S>;
}
type Members<F extends HKT, S extends Invariant.Slot> = Invariant.Core<F, S> & Invariant.DataLast<F, S>;

export declare namespace Invariant {
  /** A slot that `invmap` can act on. */
  type Slot = "A" | "R";
  /** `F` with `X` in the slots `S`. The other slots hold `A`, `E` and `R`. */
  type At<F extends HKT, S extends Slot, X, A = never, E = never, R = unknown> = Kind<
    F,
    "A" extends S ? X : A,
    E,
    "R" extends S ? X : R
  >;
  interface Core<F extends HKT, S extends Slot = "A"> extends Instance<F> {
    /** Moves `fx` from `X` to `Y`: what it gives goes through `to`, and what it takes through `from`. */
    invmap<X, Y, A = never, E = never, R = unknown>(
      fx: At<F, S, X, A, E, R>,
      to: (x: X) => Y,
      from: (y: Y) => X,
    ): At<F, S, Y, A, E, R>;
  }
  interface DataLast<F extends HKT, S extends Slot = "A"> {
    invmap<X, Y>(
      to: (x: X) => Y,
      from: (y: Y) => X,
    ): <A = never, E = never, R = unknown>(fx: At<F, S, X, A, E, R>) => At<F, S, Y, A, E, R>;
  }
  interface WithInvmap<F extends HKT, S extends Slot = "A"> extends Core<F, S> {}
}
