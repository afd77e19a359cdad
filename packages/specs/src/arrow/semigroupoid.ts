import type { HKT, Instance, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";

/**
 * Steps that can be joined end to end, as functions can. The input is the slot `R` and the output is `A`, so
 * `Kind<F, Out, E, In>` goes from `In` to `Out`. Joined steps can fail with the errors of both.
 *
 * Law: `compose(p, compose(q, r)) = compose(compose(p, q), r)`.
 */
export interface Semigroupoid<F extends HKT> extends Members<F> {
  readonly Core: Semigroupoid.Core<F>;
  readonly Operation: Semigroupoid.Operation<F>;
  readonly Infix: Semigroupoid.Infix<F>;
}
type Members<F extends HKT> = Semigroupoid.Core<F> &
  Semigroupoid.Operation<F> &
  Semigroupoid.Infix<F> &
  Semigroupoid.DataLast<F>;

export declare namespace Semigroupoid {
  interface Core<F extends HKT> extends Instance<F> {
    /** Runs `q`, then `p` on its output. */
    compose<In, Mid, Out, E = never, E2 = never>(
      p: Kind<F, Out, E, Mid>,
      q: Kind<F, Mid, E2, In>,
    ): Kind<F, Out, E | E2, In>;
  }
  interface Operation<F extends HKT> extends Instance<F> {
    /** `compose`, under a name that says which way the data flows. */
    readonly composeRightToLeft: Core<F>["compose"];
    /** Runs `p`, then `q` on its output. */
    composeLeftToRight<In, Mid, Out, E = never, E2 = never>(
      p: Kind<F, Mid, E, In>,
      q: Kind<F, Out, E2, Mid>,
    ): Kind<F, Out, E | E2, In>;
  }
  interface Infix<F extends HKT> extends Instance<F> {
    /** `compose`. */
    readonly "%": Core<F>["compose"];
    /** `composeRightToLeft`. */
    readonly "<%": Core<F>["compose"];
    /** `composeRightToLeft`. */
    readonly "<<<": Core<F>["compose"];
    /** `composeLeftToRight`. */
    readonly "%>": Operation<F>["composeLeftToRight"];
    /** `composeLeftToRight`. */
    readonly ">>>": Operation<F>["composeLeftToRight"];
  }
  interface DataLast<F extends HKT> {
    compose<In, Mid, E2 = never>(
      q: Kind<F, Mid, E2, In>,
    ): <Out, E = never>(p: Kind<F, Out, E, Mid>) => Kind<F, Out, E | E2, In>;
    readonly composeRightToLeft: DataLast<F>["compose"];
    composeLeftToRight<Mid, Out, E2 = never>(
      q: Kind<F, Out, E2, Mid>,
    ): <In, E = never>(p: Kind<F, Mid, E, In>) => Kind<F, Out, E | E2, In>;
    readonly "%": DataLast<F>["compose"];
    readonly "<%": DataLast<F>["compose"];
    readonly "<<<": DataLast<F>["compose"];
    readonly "%>": DataLast<F>["composeLeftToRight"];
    readonly ">>>": DataLast<F>["composeLeftToRight"];
  }
  /** Every member that a builder accepts. The core may use one `E` throughout. */
  interface Supplied<F extends HKT> extends Operation<F> {
    compose<In, Mid, Out, E>(p: Kind<F, Out, E, Mid>, q: Kind<F, Mid, E, In>): Kind<F, Out, E, In>;
  }
  interface WithCompose<F extends HKT> extends Needs<Supplied<F>, "compose"> {}
}
