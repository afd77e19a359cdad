import type { Monad } from "../covariant/monad.js";
import type { Result } from "../data.js";
import type { AnyKind, ErrorOf, HKT, Instance, Kind, NeedsOf, ValueOf } from "../hkt.js";
import type { Literal } from "../literal.js";
import type { Input, Onward, Piped, Uncaught } from "../piped.js";
import type { Slot } from "./slot.js";

/**
 * A Monad whose steps can fail with an error, and can recover from one. Leave `Fixed` out for a type that keeps its
 * errors in the `E` slot. For a type whose errors all have one type, it is that type.
 *
 * Laws: `bind(error(e), f) = error(e)`, `orElse(error(e), f) = f(e)`, `orElse(pure(a), f) = pure(a)`,
 * `orElse(m, error) = m`, and `orElse(orElse(m, f), g) = orElse(m, (e) => orElse(f(e), g))`.
 */
export interface MonadError<F extends HKT, Fixed = unknown> extends Members<F, Fixed> {
  readonly Core: MonadError.Core<F, Fixed>;
  readonly Operation: Monad<F>["Operation"] & MonadError.Operation<F, Fixed>;
  readonly Infix: MonadError.Infix<F>;
  readonly Syntax: MonadError.Syntax<F>;
}
type Members<F extends HKT, Fixed> = Omit<Monad<F>, "Core" | "Operation" | "Infix" | "Syntax"> &
  MonadError.Failing<F, Fixed> &
  MonadError.Recovering<F, Fixed> &
  MonadError.DataLast<F, Fixed> &
  MonadError.Fallback<F, Fixed>;

type Tagged<Tag> = { readonly _tag: Tag };

export declare namespace MonadError {
  /** How the use of a resource ended, so that its release can commit or roll back. */
  type Ending<A, E = never> =
    Result<A, E> | { readonly _tag: "Thrown"; readonly thrown: unknown } | { readonly _tag: "Cancelled" };
  /** The tags of a union of errors. */
  type TagOf<E> = E extends Tagged<infer Tag extends string> ? Tag : never;

  interface Core<F extends HKT, Fixed = unknown> extends Monad.Core<F>, Failing<F, Fixed> {}
  interface Operation<F extends HKT, Fixed = unknown> extends Monad.Operation<F>, Recovering<F, Fixed> {}
  interface Infix<F extends HKT> extends Monad.Infix<F> {}
  /** With `singleShot`, a `gen` block runs its `finally` and `using` when a step fails. */
  interface Syntax<F extends HKT> extends Monad.Syntax<F> {}

  /** What the Core adds to a Monad's. */
  interface Failing<F extends HKT, Fixed = unknown> extends Instance<F> {
    /** Lets the compiler read `Fixed` back from a module. The property never exists at run time. */
    readonly "~errors"?: (fixed: Fixed) => Fixed;
    /** A step that fails. The steps after it are skipped, up to the nearest `orElse`. */
    error<const E extends Fixed>(error: E): Kind<F, never, E>;
    /** Recovers from a failure of `m` with the step that `f` makes, which can itself fail. */
    orElse<A, E, B = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      f: (error: Slot<Fixed, E>) => Kind<F, B, E2, R2>,
    ): Kind<F, A | B, E2, R & R2>;
  }
  /** What the Operation adds to a Monad's. */
  interface Recovering<F extends HKT, Fixed = unknown> extends Instance<F> {
    /** Changes the error that `m` fails with. */
    mapError<A, E, const E2 extends Slot<Fixed, Literal>, R = unknown>(
      m: Kind<F, A, E, R>,
      f: (error: Slot<Fixed, E>) => E2,
    ): Kind<F, A, E2, R>;
    /** If `m` fails, runs the step that `f` makes, and keeps the error. If that step fails, its error is kept. */
    tapError<A, E, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      f: (error: Slot<Fixed, E>) => Kind<F, unknown, E2, R2>,
    ): Kind<F, A, E | E2, R & R2>;
    /** Recovers from the errors that have this `_tag`, and removes them from the error type. */
    catchTag<A, E, Tag extends TagOf<Slot<Fixed, E>>, B = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      tag: Tag,
      f: (error: Extract<Slot<Fixed, E>, Tagged<Tag>>) => Kind<F, B, E2, R2>,
    ): Kind<F, A | B, Exclude<E, Tagged<Tag>> | E2, R & R2>;
    /** Goes on from an Ok, and fails at an Error. */
    fromResult<A = never, E extends Fixed = never>(result: Result<A, E>): Kind<F, A, E>;
    /** A step that cannot fail: its value is how `m` ended. */
    toResult<A, E = never, R = unknown>(m: Kind<F, A, E, R>): Kind<F, Result<A, Slot<Fixed, E>>, never, R>;
    /** Runs `cleanUp` after `m`, whether `m` succeeds or fails. It is `bracket` with nothing to acquire. */
    ensuring<A, E = never, R = unknown, E2 = never, R2 = unknown>(
      m: Kind<F, A, E, R>,
      cleanUp: Kind<F, unknown, E2, R2>,
    ): Kind<F, A, E | E2, R & R2>;
    /**
     * Acquires a resource, uses it, and releases it whether the use succeeds or fails. `release` is told which. If
     * the use and the release both fail, it throws an `AggregateError` of the two.
     */
    bracket<X, A, E = never, R = unknown, E2 = never, R2 = unknown, E3 = never, R3 = unknown>(
      acquire: Kind<F, X, E, R>,
      use: (resource: X) => Kind<F, A, E2, R2>,
      release: (resource: X, ending: Ending<A, Slot<Fixed, E2>>) => Kind<F, unknown, E3, R3>,
    ): Kind<F, A, E | E2 | E3, R & R2 & R3>;
  }
  interface DataLast<F extends HKT, Fixed = unknown> {
    orElse<const E, B = never, E2 = never, R2 = unknown>(
      f: (error: Slot<Fixed, E>) => Kind<F, B, E2, R2>,
    ): Piped<{ step<A, R = unknown>(m: Kind<F, A, E, R>): Kind<F, A | B, E2, R & R2> }>;
    mapError<const E, const E2 extends Slot<Fixed, Literal>>(
      f: (error: Slot<Fixed, E>) => E2,
    ): Piped<{ step<A, R = unknown>(m: Kind<F, A, E, R>): Kind<F, A, E2, R> }>;
    tapError<const E, E2 = never, R2 = unknown, const Seen = never>(
      f: (error: Slot<Fixed, E>) => Kind<F, unknown, E2, R2>,
    ): Piped<{
      step<A, Own = never, R = unknown>(
        m: Input<F, A, Own, Seen, R> & Kind<F, unknown, E, never>,
      ): Kind<F, A, Own | Seen | E2, R & R2>;
    }>;
    catchTag<
      const E,
      Tag extends TagOf<Slot<Fixed, E>>,
      B = never,
      E2 = never,
      R2 = unknown,
      Nil extends never = never,
    >(
      tag: Tag,
      f: (error: NoInfer<Extract<Slot<Fixed, E>, Tagged<Tag>>>) => Kind<F, B, E2, R2>,
    ): Piped<{
      step<A, R = unknown>(m: Kind<F, A, E, R>): Kind<F, A | B, Uncaught<E, Tag, Nil> | E2, R & R2>;
    }>;
    ensuring<E2 = never, R2 = unknown, const Seen = never>(
      cleanUp: Kind<F, unknown, E2, R2>,
    ): Piped<{
      step<A, E = never, R = unknown>(m: Input<F, A, E, Seen, R>): Kind<F, A, E | Seen | E2, R & R2>;
    }>;
    bracket<const X, A, E2 = never, R2 = unknown, E3 = never, R3 = unknown, const Seen = never>(
      use: (resource: X) => Kind<F, A, E2, R2>,
      release: (resource: X, ending: Ending<A, Slot<Fixed, E2>>) => Kind<F, unknown, E3, R3>,
    ): Onward<F, X, A, Seen, E2 | E3, R2 & R3>;
  }
  /** For a callback whose branches fail with unrelated errors: these infer from its whole return type. */
  interface Fallback<F extends HKT, Fixed = unknown> {
    orElse<A, E, M extends AnyKind<F>, R = unknown>(
      m: Kind<F, A, E, R>,
      f: (error: Slot<Fixed, E>) => M,
    ): Kind<F, A | ValueOf<F, M>, ErrorOf<F, M>, R & NeedsOf<F, M>>;
    orElse<const E, M extends AnyKind<F>>(
      f: (error: Slot<Fixed, E>) => M,
    ): Piped<{
      step<A, R = unknown>(m: Kind<F, A, E, R>): Kind<F, A | ValueOf<F, M>, ErrorOf<F, M>, R & NeedsOf<F, M>>;
    }>;
    tapError<A, E, M extends AnyKind<F>, R = unknown>(
      m: Kind<F, A, E, R>,
      f: (error: Slot<Fixed, E>) => M,
    ): Kind<F, A, E | ErrorOf<F, M>, R & NeedsOf<F, M>>;
    tapError<const E, M extends AnyKind<F>, Nil extends never = never>(
      f: (error: Slot<Fixed, E>) => M,
    ): Piped<{
      step<A, R = unknown>(m: Kind<F, A, E, R>): Kind<F, A, E | Nil | ErrorOf<F, M>, R & NeedsOf<F, M>>;
    }>;
    catchTag<A, E, Tag extends TagOf<Slot<Fixed, E>>, M extends AnyKind<F>, R = unknown>(
      m: Kind<F, A, E, R>,
      tag: Tag,
      f: (error: Extract<Slot<Fixed, E>, Tagged<Tag>>) => M,
    ): Kind<F, A | ValueOf<F, M>, Exclude<E, Tagged<Tag>> | ErrorOf<F, M>, R & NeedsOf<F, M>>;
    catchTag<const E, Tag extends TagOf<Slot<Fixed, E>>, M extends AnyKind<F>, Nil extends never = never>(
      tag: Tag,
      f: (error: NoInfer<Extract<Slot<Fixed, E>, Tagged<Tag>>>) => M,
    ): Piped<{
      step<A, R = unknown>(
        m: Kind<F, A, E, R>,
      ): Kind<F, A | ValueOf<F, M>, Uncaught<E, Tag, Nil> | ErrorOf<F, M>, R & NeedsOf<F, M>>;
    }>;
    fromResult<M extends Result<unknown, Fixed>>(
      result: M,
    ): Kind<F, Extract<M, Tagged<"Ok">>["value"], Extract<M, Tagged<"Error">>["error"]>;
    bracket<X, M extends AnyKind<F>, N extends AnyKind<F>, E = never, R = unknown>(
      acquire: Kind<F, X, E, R>,
      use: (resource: X) => M,
      release: (resource: X, ending: Ending<ValueOf<F, M>, Slot<Fixed, ErrorOf<F, M>>>) => N,
    ): Kind<F, ValueOf<F, M>, E | ErrorOf<F, M | N>, R & NeedsOf<F, M | N>>;
    bracket<const X, M extends AnyKind<F>, N extends AnyKind<F>, const Seen = never>(
      use: (resource: X) => M,
      release: (resource: X, ending: Ending<ValueOf<F, M>, Slot<Fixed, ErrorOf<F, M>>>) => N,
    ): Onward<F, X, ValueOf<F, M>, Seen, ErrorOf<F, M | N>, NeedsOf<F, M | N>>;
  }
  /** What `overMonad` asks for. The core may use one error type throughout. */
  interface WithErrorAndOrElse<F extends HKT, Fixed = unknown>
    extends Partial<Monad.Supplied<F>>,
      Partial<Recovering<F, Fixed>> {
    readonly error: (error: Fixed) => Kind<F, never, Fixed>;
    orElse(m: Kind<F, unknown, Fixed>, f: (error: Fixed) => Kind<F, unknown, Fixed>): Kind<F, unknown, Fixed>;
  }
  type WithPureAndBind<F extends HKT, Fixed = unknown> = Monad.WithPureAndBind<F> &
    WithErrorAndOrElse<F, Fixed>;
  /** A module that has these members flat, and as the instance `MonadError`. */
  interface Offered<F extends HKT, Fixed = unknown> extends MonadError<F, Fixed> {
    readonly MonadError: MonadError<F, Fixed>;
  }
}
