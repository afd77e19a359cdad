import type { Pair } from "../data.js";
import type { Fields } from "../fields.js";
import type { AnyKind, HKT, Kind } from "../hkt.js";
import type { Input, Onward, Piped } from "../piped.js";
import type { Gathered, Needs, Shape } from "../shape.js";
import type { Functor } from "./functor.js";

/**
 * A Functor that can merge two independent contexts into one. Effects run left to right.
 *
 * Law: grouping does not matter, so `product(product(a, b), c)` and `product(a, product(b, c))` differ
 * only in how their pairs nest.
 */
export interface Apply<F extends HKT> extends Members<F> {
  readonly Core: Apply.Core<F>;
  readonly Operation: Apply.Operation<F>;
  readonly Infix: Apply.Infix<F>;
  readonly Syntax: Apply.Syntax<F>;
}
type Members<F extends HKT> = Apply.Core<F> &
  Apply.Operation<F> &
  Apply.Infix<F> &
  Apply.Syntax<F> &
  Apply.DataLast<F>;

export declare namespace Apply {
  interface Core<F extends HKT> extends Functor.Core<F> {
    /** Applies the function inside `ff` to the value inside `fa`. */
    apply<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      ff: Kind<F, (a: A) => B, E, R>,
      fa: Kind<F, A, E2, R2>,
    ): Kind<F, B, E | E2, R & R2>;
    /** Runs both, and pairs their values. */
    product<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, A, E, R>,
      fb: Kind<F, B, E2, R2>,
    ): Kind<F, Pair<A, B>, E | E2, R & R2>;
    /** Runs both, and merges their values with `f`. */
    lift2<A, B, C, E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, A, E, R>,
      fb: Kind<F, B, E2, R2>,
      f: (a: A, b: B) => C,
    ): Kind<F, C, E | E2, R & R2>;
  }
  interface Operation<F extends HKT> extends Functor.Operation<F> {
    /** `map`, under the name that goes with `lift2` and `lift3`. */
    readonly lift: Functor.Core<F>["map"];
    /** Runs all three, and merges their values with `f`. */
    lift3<A, B, C, D, E = never, R = unknown, E2 = never, R2 = unknown, E3 = never, R3 = unknown>(
      fa: Kind<F, A, E, R>,
      fb: Kind<F, B, E2, R2>,
      fc: Kind<F, C, E3, R3>,
      f: (a: A, b: B, c: C) => D,
    ): Kind<F, D, E | E2 | E3, R & R2 & R3>;
    /** `apply` with the value on the left, so that its effects come first. */
    applyFlipped<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, A, E, R>,
      ff: Kind<F, (a: A) => B, E2, R2>,
    ): Kind<F, B, E | E2, R & R2>;
    /** Runs both, and keeps the value of the first. */
    keepLeft<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, A, E, R>,
      fb: Kind<F, B, E2, R2>,
    ): Kind<F, A, E | E2, R & R2>;
    /** Runs both, and keeps the value of the second. */
    keepRight<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      fa: Kind<F, A, E, R>,
      fb: Kind<F, B, E2, R2>,
    ): Kind<F, B, E | E2, R & R2>;
  }
  interface Infix<F extends HKT> extends Functor.Infix<F> {
    /** `apply`. */
    readonly "<*>": Core<F>["apply"];
    /** `applyFlipped`. */
    readonly "<**>": Operation<F>["applyFlipped"];
    /** `keepLeft`. */
    readonly "<*": Operation<F>["keepLeft"];
    /** `keepRight`. */
    readonly "*>": Operation<F>["keepRight"];
  }
  interface Syntax<F extends HKT> extends Functor.Syntax<F> {
    /**
     * Runs every item of a tuple, an array or a record, in order, and gives their values in the same shape.
     * An Apply that is not an Applicative has no `pure` to answer with, so it throws on an empty shape.
     */
    readonly all: All<F>;
  }
  /** The type of `all`. The first form needs to know `F`; the second is for code in which it is still generic. */
  interface All<F extends HKT> {
    <T extends Shape<AnyKind<F>> | Fields<T, AnyKind<F>>>(
      items: T & (F extends { readonly type: unknown } ? unknown : never),
    ): Gathered<F, T>;
    <T extends Shape<unknown> | Fields<T, unknown>, E = never, R = unknown, Key extends PropertyKey = never>(
      // The first case gives the shape. The others are there only for `E` and `R` to be inferred from.
      items:
        | { [K in keyof T]: Kind<F, T[K], E, R> }
        | readonly Kind<F, never, E, R>[]
        | Readonly<Record<string, Kind<F, never, E, R>>>
        | ([Key] extends [unknown] ? never : Record<Key, Kind<F, never, E, R>>),
    ): Kind<F, T, E, R>;
  }
  interface DataLast<F extends HKT> extends Functor.DataLast<F> {
    apply<A, E2 = never, R2 = unknown, const Seen = never>(
      fa: Kind<F, A, E2, R2>,
    ): Piped<{
      step<B, E = never, R = unknown>(
        ff: Input<F, (a: A) => B, E, Seen, R>,
      ): Kind<F, B, E | Seen | E2, R & R2>;
    }>;
    product<B, E2 = never, R2 = unknown, const Seen = never>(
      fb: Kind<F, B, E2, R2>,
    ): Piped<{
      step<A, E = never, R = unknown>(
        fa: Input<F, A, E, Seen, R>,
      ): Kind<F, Pair<A, B>, E | Seen | E2, R & R2>;
    }>;
    lift2<const A, B, C, E2 = never, R2 = unknown, const Seen = never>(
      fb: Kind<F, B, E2, R2>,
      f: (a: A, b: B) => C,
    ): Onward<F, A, C, Seen, E2, R2>;
    readonly lift: Functor.DataLast<F>["map"];
    lift3<const A, B, C, D, E2 = never, R2 = unknown, E3 = never, R3 = unknown, const Seen = never>(
      fb: Kind<F, B, E2, R2>,
      fc: Kind<F, C, E3, R3>,
      f: (a: A, b: B, c: C) => D,
    ): Onward<F, A, D, Seen, E2 | E3, R2 & R3>;
    applyFlipped<A, B, E2 = never, R2 = unknown, const Seen = never>(
      ff: Kind<F, (a: A) => B, E2, R2>,
    ): Onward<F, A, B, Seen, E2, R2>;
    keepLeft<B, E2 = never, R2 = unknown, const Seen = never>(
      fb: Kind<F, B, E2, R2>,
    ): Piped<{
      step<A, E = never, R = unknown>(fa: Input<F, A, E, Seen, R>): Kind<F, A, E | Seen | E2, R & R2>;
    }>;
    keepRight<B, E2 = never, R2 = unknown, const Seen = never>(
      fb: Kind<F, B, E2, R2>,
    ): Piped<{
      step<A, E = never, R = unknown>(fa: Input<F, A, E, Seen, R>): Kind<F, B, E | Seen | E2, R & R2>;
    }>;
    readonly "<*>": DataLast<F>["apply"];
    readonly "<**>": DataLast<F>["applyFlipped"];
    readonly "<*": DataLast<F>["keepLeft"];
    readonly "*>": DataLast<F>["keepRight"];
  }
  /** Every member that a builder accepts. The core may use one `E` and one `R` throughout. */
  interface Supplied<F extends HKT> extends Functor.Core<F>, Operation<F>, Syntax<F> {
    apply<A, B, E, R>(ff: Kind<F, (a: A) => B, E, R>, fa: Kind<F, A, E, R>): Kind<F, B, E, R>;
    product<A, B, E, R>(fa: Kind<F, A, E, R>, fb: Kind<F, B, E, R>): Kind<F, Pair<A, B>, E, R>;
    lift2<A, B, C, E, R>(fa: Kind<F, A, E, R>, fb: Kind<F, B, E, R>, f: (a: A, b: B) => C): Kind<F, C, E, R>;
  }
  interface WithMapAndApply<F extends HKT> extends Needs<Supplied<F>, "map" | "apply"> {}
  interface WithMapAndProduct<F extends HKT> extends Needs<Supplied<F>, "map" | "product"> {}
  interface WithMapAndLift2<F extends HKT> extends Needs<Supplied<F>, "map" | "lift2"> {}
  interface WithApply<F extends HKT> extends Needs<Supplied<F>, "apply"> {}
  interface WithProduct<F extends HKT> extends Needs<Supplied<F>, "product"> {}
  interface WithLift2<F extends HKT> extends Needs<Supplied<F>, "lift2"> {}
}
