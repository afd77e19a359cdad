import type { Either } from "../data.js";
import type { Gen, GenFn } from "../gen.js";
import type { AnyKind, ErrorOf, HKT, Kind, NeedsOf, ValueOf } from "../hkt.js";
import type { Piped } from "../piped.js";
import type { Needs } from "../shape.js";
import type { Applicative } from "./applicative.js";
import type { Bind } from "./bind.js";

/**
 * Steps that run one after another, where each can depend on the values of those before it.
 *
 * Laws: `bind(pure(a), f) = f(a)`, `bind(m, pure) = m`, and
 * `bind(bind(m, f), g) = bind(m, (a) => bind(f(a), g))`.
 */
export interface Monad<F extends HKT> extends Members<F> {
  readonly Core: Monad.Core<F>;
  readonly Operation: Monad.Operation<F> & Monad.Loops<F>;
  readonly Infix: Monad.Infix<F>;
  readonly Syntax: Monad.Syntax<F>;
}
type Members<F extends HKT> = Monad.Core<F> &
  Monad.Operation<F> &
  Monad.Loops<F> &
  Monad.Infix<F> &
  Monad.Syntax<F> &
  Monad.DataLast<F> &
  Monad.Fallback<F>;

export declare namespace Monad {
  interface Core<F extends HKT> extends Applicative.Core<F>, Bind.Core<F> {
    /** Promises that each step continues at most once, so that `gen` need keep no history. */
    readonly singleShot?: boolean;
  }
  interface Operation<F extends HKT> extends Applicative.Operation<F>, Bind.Operation<F> {
    /** A loop that is safe at any length. `f` gives a Left to go on from a new seed, or a Right to stop. */
    tailRec<S, A, E = never, R = unknown>(
      seed: S,
      f: (seed: S) => Kind<F, Either<NoInfer<S>, A>, E, R>,
    ): Kind<F, A, E, R>;
  }
  /** The rest of a built module's Operation. A part that is written by hand may leave these out. */
  interface Loops<F extends HKT> {
    /** The step that `f` gives, made only when it is run. A recursive definition needs it. */
    defer<A = never, E = never, R = unknown>(f: () => Kind<F, A, E, R>): Kind<F, A, E, R>;
    /** Runs the step that `f` makes from each item, and gives the values in order. A failure ends the loop. */
    forEach<A, B, E = never, R = unknown>(
      items: Iterable<A>,
      f: (a: A) => Kind<F, B, E, R>,
    ): Kind<F, B[], E, R>;
    /** An array's `reduce`, where `f` gives the next accumulator by way of a step. */
    foldM<A, B, E = never, R = unknown>(
      items: Iterable<A>,
      initial: B,
      f: (accumulator: B, a: A) => Kind<F, NoInfer<B>, E, R>,
    ): Kind<F, B, E, R>;
    /** Runs `m` `n` times, and gives the values in order. There are none when `n` is below 1. */
    replicate<A, E = never, R = unknown>(m: Kind<F, A, E, R>, n: number): Kind<F, A[], E, R>;
  }
  interface Infix<F extends HKT> extends Applicative.Infix<F>, Bind.Infix<F> {}
  interface Syntax<F extends HKT> extends Applicative.Syntax<F>, Bind.Syntax<F> {
    /**
     * Writes steps as ordinary statements: `const a = yield* $(step)`, and `return` for the final value.
     *
     * When a step continues more than once (a list, a backtracking parser), the block is replayed up to that
     * step. Replay repeats the block's side effects, and keeps the values seen so far. When a step never
     * continues, the derived `gen` is not told, so the block's `finally` does not run.
     */
    readonly gen: Gen<F>;
    /** `gen` for a block with parameters. The generator function is made once, so prefer this on hot paths. */
    readonly genFn: GenFn<F>;
  }
  interface DataLast<F extends HKT> extends Applicative.DataLast<F>, Bind.DataLast<F> {
    tailRec<S, A, E = never, R = unknown>(
      f: (seed: S) => Kind<F, Either<NoInfer<S>, A>, E, R>,
    ): (seed: S) => Kind<F, A, E, R>;
    forEach<const A, B, E = never, R = unknown>(
      f: (a: A) => Kind<F, B, E, R>,
    ): Piped<{ step(items: Iterable<A>): Kind<F, B[], E, R> }>;
    foldM<const A, B, E = never, R = unknown>(
      initial: B,
      f: (accumulator: B, a: A) => Kind<F, NoInfer<B>, E, R>,
    ): Piped<{ step(items: Iterable<A>): Kind<F, B, E, R> }>;
    replicate(n: number): <A, E = never, R = unknown>(m: Kind<F, A, E, R>) => Kind<F, A[], E, R>;
  }
  /** For a callback whose branches fail with unrelated errors: these infer from its whole return type. */
  interface Fallback<F extends HKT> extends Bind.Fallback<F> {
    defer<M extends AnyKind<F>>(f: () => M): Kind<F, ValueOf<F, M>, ErrorOf<F, M>, NeedsOf<F, M>>;
    forEach<A, M extends AnyKind<F>>(
      items: Iterable<A>,
      f: (a: A) => M,
    ): Kind<F, ValueOf<F, M>[], ErrorOf<F, M>, NeedsOf<F, M>>;
    forEach<const A, M extends AnyKind<F>>(
      f: (a: A) => M,
    ): Piped<{ step(items: Iterable<A>): Kind<F, ValueOf<F, M>[], ErrorOf<F, M>, NeedsOf<F, M>> }>;
    foldM<A, B, M extends Kind<F, B, unknown, never>>(
      items: Iterable<A>,
      initial: B,
      f: (accumulator: NoInfer<B>, a: A) => M,
    ): Kind<F, B, ErrorOf<F, M>, NeedsOf<F, M>>;
    foldM<const A, B, M extends Kind<F, B, unknown, never>>(
      initial: B,
      f: (accumulator: NoInfer<B>, a: A) => M,
    ): Piped<{ step(items: Iterable<A>): Kind<F, B, ErrorOf<F, M>, NeedsOf<F, M>> }>;
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT>
    extends Applicative.Supplied<F>,
      Bind.Supplied<F>,
      Pick<Core<F>, "singleShot">,
      Operation<F>,
      Partial<Loops<F>>,
      Syntax<F> {}
  interface WithPureAndBind<F extends HKT> extends Needs<Supplied<F>, "pure" | "bind"> {}
  interface WithPureMapAndJoin<F extends HKT> extends Needs<Supplied<F>, "pure" | "map" | "join"> {}
  interface WithPureAndKleisliComposition<F extends HKT>
    extends Needs<Supplied<F>, "pure" | "composeLeftToRight"> {}
}
