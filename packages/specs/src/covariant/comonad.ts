import type { HKT, Kind } from "../hkt.js";
import type { Needs, WithField } from "../shape.js";
import type { Functor } from "./functor.js";

/**
 * A context with one value in focus, where each place can be computed from its surroundings: a moving
 * average over a stream, or a cell's next state from its neighbours.
 *
 * Laws: `extend(w, extract) = w`, `extract(extend(w, f)) = f(w)`, and
 * `extend(extend(w, f), g) = extend(w, (v) => g(extend(v, f)))`.
 */
export interface Comonad<F extends HKT> extends Members<F> {
  readonly Core: Comonad.Core<F>;
  readonly Operation: Comonad.Operation<F>;
  readonly Infix: Comonad.Infix<F>;
  readonly Syntax: Comonad.Syntax<F>;
}
type Members<F extends HKT> = Comonad.Core<F> &
  Comonad.Operation<F> &
  Comonad.Infix<F> &
  Comonad.Syntax<F> &
  Comonad.DataLast<F>;

export declare namespace Comonad {
  interface Core<F extends HKT> extends Functor.Core<F> {
    /** The value in focus. */
    extract<A, E = never, R = unknown>(w: Kind<F, A, E, R>): A;
    /** Fills each place with what `f` makes of the whole context, focused on that place. */
    extend<A, B, E = never, R = unknown>(
      w: Kind<F, A, E, R>,
      f: (w: Kind<F, A, E, R>) => B,
    ): Kind<F, B, E, R>;
    /** Fills each place with the whole context, focused on that place. */
    duplicate<A, E = never, R = unknown>(w: Kind<F, A, E, R>): Kind<F, Kind<F, A, E, R>, E, R>;
    /** Chains two functions that each read a context, `f` first. This is Cokleisli composition. */
    composeLeftToRight<A, B, C, E = never, R = unknown>(
      f: (w: Kind<F, A, E, R>) => B,
      g: (w: Kind<F, B, E, R>) => C,
    ): (w: Kind<F, A, E, R>) => C;
  }
  interface Operation<F extends HKT> extends Functor.Operation<F> {
    /** `map`, under the name that goes with `lift2` and `lift3`. */
    readonly lift: Functor.Core<F>["map"];
    /** Merges the focus of `wa` with each value of `wb`, whose shape is kept. It does not zip. */
    lift2<A, B, C, E = never, R = unknown, E2 = never, R2 = unknown>(
      wa: Kind<F, A, E, R>,
      wb: Kind<F, B, E2, R2>,
      f: (a: A, b: B) => C,
    ): Kind<F, C, E2, R2>;
    /** Merges the focus of `wa` and that of `wb` with each value of `wc`, whose shape is kept. */
    lift3<A, B, C, D, E = never, R = unknown, E2 = never, R2 = unknown, E3 = never, R3 = unknown>(
      wa: Kind<F, A, E, R>,
      wb: Kind<F, B, E2, R2>,
      wc: Kind<F, C, E3, R3>,
      f: (a: A, b: B, c: C) => D,
    ): Kind<F, D, E3, R3>;
    /** Applies the function in the focus of `wf` to each value of `wa`. */
    applyFocus<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      wf: Kind<F, (a: A) => B, E, R>,
      wa: Kind<F, A, E2, R2>,
    ): Kind<F, B, E2, R2>;
    /** Keeps the shape of `wa` and puts the focus of `wb` in every place. */
    replaceWithFocus<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      wa: Kind<F, A, E, R>,
      wb: Kind<F, B, E2, R2>,
    ): Kind<F, B, E, R>;
    /** Chains two functions that each read a context, `g` first. */
    composeRightToLeft<A, B, C, E = never, R = unknown>(
      f: (w: Kind<F, B, E, R>) => C,
      g: (w: Kind<F, A, E, R>) => B,
    ): (w: Kind<F, A, E, R>) => C;
  }
  interface Infix<F extends HKT> extends Functor.Infix<F> {
    /** `extend`. */
    readonly "=>>": Core<F>["extend"];
    /** `extend`, with the function first. */
    "<<="<A, B, E = never, R = unknown>(f: (w: Kind<F, A, E, R>) => B, w: Kind<F, A, E, R>): Kind<F, B, E, R>;
    /** `composeLeftToRight`. */
    readonly "=>=": Core<F>["composeLeftToRight"];
    /** `composeRightToLeft`. */
    readonly "=<=": Operation<F>["composeRightToLeft"];
    /** `applyFocus`. */
    readonly "<@>": Operation<F>["applyFocus"];
    /** `applyFocus`, with the values first. */
    "<@@>"<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      wa: Kind<F, A, E, R>,
      wf: Kind<F, (a: A) => B, E2, R2>,
    ): Kind<F, B, E, R>;
    /** `replaceWithFocus`. */
    readonly "@>": Operation<F>["replaceWithFocus"];
    /** `replaceWithFocus` the other way round: the focus of `wa`, in the shape of `wb`. */
    "<@"<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      wa: Kind<F, A, E, R>,
      wb: Kind<F, B, E2, R2>,
    ): Kind<F, A, E2, R2>;
  }
  interface Syntax<F extends HKT> extends Functor.Syntax<F> {
    /** Adds the field `name` to the record in each place. `f` sees the whole context, focused on that place. */
    extendAs<S extends object, N extends string, B, E = never, R = unknown>(
      w: Kind<F, S, E, R>,
      name: N,
      f: (w: Kind<F, S, E, R>) => B,
    ): Kind<F, WithField<S, N, B>, E, R>;
  }
  interface DataLast<F extends HKT> extends Functor.DataLast<F> {
    extend<A, B, E = never, R = unknown>(
      f: (w: Kind<F, A, E, R>) => B,
    ): (w: Kind<F, A, E, R>) => Kind<F, B, E, R>;
    composeLeftToRight<B, C, E = never, R = unknown>(
      g: (w: Kind<F, B, E, R>) => C,
    ): <A>(f: (w: Kind<F, A, E, R>) => B) => (w: Kind<F, A, E, R>) => C;
    readonly lift: Functor.DataLast<F>["map"];
    lift2<A, B, C, E2 = never, R2 = unknown>(
      wb: Kind<F, B, E2, R2>,
      f: (a: A, b: B) => C,
    ): <E = never, R = unknown>(wa: Kind<F, A, E, R>) => Kind<F, C, E2, R2>;
    lift3<A, B, C, D, E2 = never, R2 = unknown, E3 = never, R3 = unknown>(
      wb: Kind<F, B, E2, R2>,
      wc: Kind<F, C, E3, R3>,
      f: (a: A, b: B, c: C) => D,
    ): <E = never, R = unknown>(wa: Kind<F, A, E, R>) => Kind<F, D, E3, R3>;
    applyFocus<A, E2 = never, R2 = unknown>(
      wa: Kind<F, A, E2, R2>,
    ): <B, E = never, R = unknown>(wf: Kind<F, (a: A) => B, E, R>) => Kind<F, B, E2, R2>;
    replaceWithFocus<B, E2 = never, R2 = unknown>(
      wb: Kind<F, B, E2, R2>,
    ): <A, E = never, R = unknown>(wa: Kind<F, A, E, R>) => Kind<F, B, E, R>;
    composeRightToLeft<A, B, E = never, R = unknown>(
      g: (w: Kind<F, A, E, R>) => B,
    ): <C>(f: (w: Kind<F, B, E, R>) => C) => (w: Kind<F, A, E, R>) => C;
    readonly "=>>": DataLast<F>["extend"];
    "<<="<A, E = never, R = unknown>(
      w: Kind<F, A, E, R>,
    ): <B>(f: (w: Kind<F, A, E, R>) => B) => Kind<F, B, E, R>;
    readonly "=>=": DataLast<F>["composeLeftToRight"];
    readonly "=<=": DataLast<F>["composeRightToLeft"];
    readonly "<@>": DataLast<F>["applyFocus"];
    "<@@>"<A, B, E2 = never, R2 = unknown>(
      wf: Kind<F, (a: A) => B, E2, R2>,
    ): <E = never, R = unknown>(wa: Kind<F, A, E, R>) => Kind<F, B, E, R>;
    readonly "@>": DataLast<F>["replaceWithFocus"];
    "<@"<B, E2 = never, R2 = unknown>(
      wb: Kind<F, B, E2, R2>,
    ): <A, E = never, R = unknown>(wa: Kind<F, A, E, R>) => Kind<F, A, E2, R2>;
    extendAs<S extends object, N extends string, B, E = never, R = unknown>(
      name: N,
      f: (w: Kind<F, S, E, R>) => B,
    ): (w: Kind<F, S, E, R>) => Kind<F, WithField<S, N, B>, E, R>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT> extends Core<F>, Operation<F>, Syntax<F> {}
  interface WithExtend<F extends HKT> extends Needs<Supplied<F>, "extract" | "extend"> {}
  interface WithMapAndDuplicate<F extends HKT> extends Needs<Supplied<F>, "extract" | "map" | "duplicate"> {}
  interface WithCokleisliComposition<F extends HKT>
    extends Needs<Supplied<F>, "extract" | "composeLeftToRight"> {}
}
