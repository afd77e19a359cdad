import type { Either } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Choice } from "../profunctor/choice.js";
import type { Needs } from "../shape.js";
import type { Arrow } from "./arrow.js";

/**
 * An Arrow that can branch: the input decides which of two steps runs.
 *
 * Laws: `left` keeps `arrow` and composition, and never looks at the case that it lets pass.
 */
export interface ArrowChoice<F extends HKT> extends Members<F> {
  readonly Core: ArrowChoice.Core<F>;
  readonly Operation: ArrowChoice.Operation<F>;
  readonly Infix: ArrowChoice.Infix<F>;
}
type Members<F extends HKT> = ArrowChoice.Core<F> &
  ArrowChoice.Operation<F> &
  ArrowChoice.Infix<F> &
  ArrowChoice.DataLast<F>;

export declare namespace ArrowChoice {
  interface Core<F extends HKT> extends Arrow.Core<F>, Pick<Choice.Core<F>, "left"> {
    /** Sends a Left through `p` and a Right through `q`. The output says which it was. */
    choose<In, Out, In2, Out2, E = never, E2 = never>(
      p: Kind<F, Out, E, In>,
      q: Kind<F, Out2, E2, In2>,
    ): Kind<F, Either<Out, Out2>, E | E2, Either<In, In2>>;
  }
  interface Operation<F extends HKT> extends Arrow.Operation<F>, Pick<Choice.Core<F>, "right"> {
    /** Sends a Left through `p` and a Right through `q`, and gives the bare output. */
    fanIn<In, Out, In2, Out2, E = never, E2 = never>(
      p: Kind<F, Out, E, In>,
      q: Kind<F, Out2, E2, In2>,
    ): Kind<F, Out | Out2, E | E2, Either<In, In2>>;
  }
  interface Infix<F extends HKT> extends Arrow.Infix<F> {
    /** `choose`. */
    readonly "+++": Core<F>["choose"];
    /** `fanIn`. */
    readonly "|||": Operation<F>["fanIn"];
  }
  interface DataLast<F extends HKT> extends Arrow.DataLast<F> {
    choose<In2, Out2, E2 = never>(
      q: Kind<F, Out2, E2, In2>,
    ): <In, Out, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Either<Out, Out2>, E | E2, Either<In, In2>>;
    fanIn<In2, Out2, E2 = never>(
      q: Kind<F, Out2, E2, In2>,
    ): <In, Out, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Out | Out2, E | E2, Either<In, In2>>;
    readonly "+++": DataLast<F>["choose"];
    readonly "|||": DataLast<F>["fanIn"];
  }
  /** Every member that a builder accepts. The core may use one `E` throughout. */
  interface Supplied<F extends HKT> extends Arrow.Supplied<F>, Pick<Core<F>, "left">, Operation<F> {
    choose<In, Out, In2, Out2, E>(
      p: Kind<F, Out, E, In>,
      q: Kind<F, Out2, E, In2>,
    ): Kind<F, Either<Out, Out2>, E, Either<In, In2>>;
  }
  interface WithLeft<F extends HKT> extends Needs<Supplied<F>, "left"> {}
  interface WithChoose<F extends HKT> extends Needs<Supplied<F>, "choose"> {}
  interface WithLeftAndChoose<F extends HKT> extends Needs<Supplied<F>, "left" | "choose"> {}
}
