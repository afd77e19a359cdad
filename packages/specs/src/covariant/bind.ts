import type { AnyKind, ErrorOf, HKT, Kind, NeedsOf, ValueOf } from "../hkt.js";
import type { Onward } from "../piped.js";
import type { Needs, WithField } from "../shape.js";
import type { Apply } from "./apply.js";

/**
 * A context in which the next step can depend on the value of the last: a Monad without `pure`.
 *
 * Law: `bind(bind(m, f), g) = bind(m, (a) => bind(f(a), g))`.
 */
export interface Bind<F extends HKT> extends Members<F> {
  readonly Core: Bind.Core<F>;
  readonly Operation: Bind.Operation<F>;
  readonly Infix: Bind.Infix<F>;
  readonly Syntax: Bind.Syntax<F>;
}
type Members<F extends HKT> = Bind.Core<F> &
  Bind.Operation<F> &
  Bind.Infix<F> &
  Bind.Syntax<F> &
  Bind.DataLast<F> &
  Bind.Fallback<F>;

export declare namespace Bind {
  interface Core<F extends HKT> extends Apply.Core<F> {
    /** Runs `m`, then the step that `f` makes from its value. */
    bind<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      f: (a: A) => Kind<F, B, E2, R2>,
    ): Kind<F, B, E | E2, R & R2>;
    /** Flattens two layers into one. */
    join<A, E = never, R = unknown, E2 = never, R2 = unknown>(
      mm: Kind<F, Kind<F, A, E2, R2>, E, R>,
    ): Kind<F, A, E | E2, R & R2>;
    /** Chains two functions that each give a step, `f` first. This is Kleisli composition. */
    composeLeftToRight<A, B, C, E = never, R = unknown, E2 = never, R2 = unknown>(
      f: (a: A) => Kind<F, B, E, R>,
      g: (b: B) => Kind<F, C, E2, R2>,
    ): (a: A) => Kind<F, C, E | E2, R & R2>;
  }
  interface Operation<F extends HKT> extends Apply.Operation<F> {
    /** `bind`, under the name that arrays use. */
    readonly flatMap: Core<F>["bind"];
    /** Runs `m`, then the step that `f` makes, and keeps the value of `m`. */
    tap<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      f: (a: A) => Kind<F, B, E2, R2>,
    ): Kind<F, A, E | E2, R & R2>;
    /** Chains two functions that each give a step, `g` first. */
    composeRightToLeft<A, B, C, E = never, R = unknown, E2 = never, R2 = unknown>(
      f: (b: B) => Kind<F, C, E2, R2>,
      g: (a: A) => Kind<F, B, E, R>,
    ): (a: A) => Kind<F, C, E | E2, R & R2>;
  }
  interface Infix<F extends HKT> extends Apply.Infix<F> {
    /** `bind`. */
    readonly ">>=": Core<F>["bind"];
    /** `bind`, with the function first. */
    "=<<"<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      f: (a: A) => Kind<F, B, E2, R2>,
      m: Kind<F, A, E, R>,
    ): Kind<F, B, E | E2, R & R2>;
    /** `map`. */
    readonly ">|=": Core<F>["map"];
    /** `map`, with the function first. */
    readonly "=|<": Apply.Infix<F>["<$>"];
    /** `composeLeftToRight`. */
    readonly ">=>": Core<F>["composeLeftToRight"];
    /** `composeRightToLeft`. */
    readonly "<=<": Operation<F>["composeRightToLeft"];
    /** `keepRight`. */
    readonly ">>": Operation<F>["keepRight"];
    /** `keepLeft`. */
    readonly "<<": Operation<F>["keepLeft"];
  }
  interface Syntax<F extends HKT> extends Apply.Syntax<F> {
    /** Runs the step that `f` makes, and adds its value as the field `name` of the record inside `m`. */
    bindAs<S extends object, N extends string, B, E = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, S, E, R>,
      name: N,
      f: (scope: S) => Kind<F, B, E2, R2>,
    ): Kind<F, WithField<S, N, B>, E | E2, R & R2>;
  }
  interface DataLast<F extends HKT> extends Apply.DataLast<F> {
    bind<const A, B, E2 = never, R2 = unknown, const Seen = never>(
      f: (a: A) => Kind<F, B, E2, R2>,
    ): Onward<F, A, B, Seen, E2, R2>;
    composeLeftToRight<B, C, E2 = never, R2 = unknown>(
      g: (b: B) => Kind<F, C, E2, R2>,
    ): <A, E = never, R = unknown>(f: (a: A) => Kind<F, B, E, R>) => (a: A) => Kind<F, C, E | E2, R & R2>;
    readonly flatMap: DataLast<F>["bind"];
    tap<const A, B, E2 = never, R2 = unknown, const Seen = never, Nil extends never = never>(
      f: (a: A) => Kind<F, B, E2, R2>,
    ): Onward<F, A, A | Nil, Seen, E2, R2>;
    composeRightToLeft<A, B, E = never, R = unknown>(
      g: (a: A) => Kind<F, B, E, R>,
    ): <C, E2 = never, R2 = unknown>(f: (b: B) => Kind<F, C, E2, R2>) => (a: A) => Kind<F, C, E | E2, R & R2>;
    readonly ">>=": DataLast<F>["bind"];
    "=<<"<A, E = never, R = unknown>(
      m: Kind<F, A, E, R>,
    ): <B, E2 = never, R2 = unknown>(f: (a: A) => Kind<F, B, E2, R2>) => Kind<F, B, E | E2, R & R2>;
    readonly ">|=": DataLast<F>["map"];
    readonly "=|<": Apply.DataLast<F>["<$>"];
    readonly ">=>": DataLast<F>["composeLeftToRight"];
    readonly "<=<": DataLast<F>["composeRightToLeft"];
    readonly ">>": DataLast<F>["keepRight"];
    readonly "<<": DataLast<F>["keepLeft"];
    bindAs<const S extends object, N extends string, B, E2 = never, R2 = unknown, const Seen = never>(
      name: N,
      f: (scope: S) => Kind<F, B, E2, R2>,
    ): Onward<F, S, WithField<S, N, B>, Seen, E2, R2>;
  }
  /** For a callback whose branches fail with unrelated errors: these infer from its whole return type. */
  interface Fallback<F extends HKT> {
    bind<A, M extends AnyKind<F>, E = never, R = unknown>(
      m: Kind<F, A, E, R>,
      f: (a: A) => M,
    ): Kind<F, ValueOf<F, M>, E | ErrorOf<F, M>, R & NeedsOf<F, M>>;
    bind<const A, M extends AnyKind<F>, const Seen = never>(
      f: (a: A) => M,
    ): Onward<F, A, ValueOf<F, M>, Seen, ErrorOf<F, M>, NeedsOf<F, M>>;
    readonly flatMap: Fallback<F>["bind"];
    readonly ">>=": Fallback<F>["bind"];
    tap<A, M extends AnyKind<F>, E = never, R = unknown>(
      m: Kind<F, A, E, R>,
      f: (a: A) => M,
    ): Kind<F, A, E | ErrorOf<F, M>, R & NeedsOf<F, M>>;
    tap<const A, M extends AnyKind<F>, const Seen = never, Nil extends never = never>(
      f: (a: A) => M,
    ): Onward<F, A, A | Nil, Seen, ErrorOf<F, M>, NeedsOf<F, M>>;
    bindAs<S extends object, N extends string, M extends AnyKind<F>, E = never, R = unknown>(
      m: Kind<F, S, E, R>,
      name: N,
      f: (scope: S) => M,
    ): Kind<F, WithField<S, N, ValueOf<F, M>>, E | ErrorOf<F, M>, R & NeedsOf<F, M>>;
    bindAs<const S extends object, N extends string, M extends AnyKind<F>, const Seen = never>(
      name: N,
      f: (scope: S) => M,
    ): Onward<F, S, WithField<S, N, ValueOf<F, M>>, Seen, ErrorOf<F, M>, NeedsOf<F, M>>;
  }
  /** Every member that a builder accepts. The core may use one `E` and one `R` throughout. */
  interface Supplied<F extends HKT> extends Apply.Supplied<F>, Operation<F>, Syntax<F> {
    bind<A, B, E, R>(m: Kind<F, A, E, R>, f: (a: A) => Kind<F, B, E, R>): Kind<F, B, E, R>;
    join<A, E, R>(mm: Kind<F, Kind<F, A, E, R>, E, R>): Kind<F, A, E, R>;
    composeLeftToRight<A, B, C, E, R>(
      f: (a: A) => Kind<F, B, E, R>,
      g: (b: B) => Kind<F, C, E, R>,
    ): (a: A) => Kind<F, C, E, R>;
  }
  interface WithMapAndBind<F extends HKT> extends Needs<Supplied<F>, "map" | "bind"> {}
  interface WithMapAndJoin<F extends HKT> extends Needs<Supplied<F>, "map" | "join"> {}
  interface WithMapAndKleisliComposition<F extends HKT>
    extends Needs<Supplied<F>, "map" | "composeLeftToRight"> {}
  interface WithBind<F extends HKT> extends Needs<Supplied<F>, "bind"> {}
  interface WithKleisliComposition<F extends HKT> extends Needs<Supplied<F>, "composeLeftToRight"> {}
}
