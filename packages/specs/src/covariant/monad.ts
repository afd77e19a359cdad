import type { Either } from "../data.js";
import type { Gen, GenFn } from "../gen.js";
import type { HKT, Kind } from "../hkt.js";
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
  readonly Operation: Monad.Operation<F>;
  readonly Infix: Monad.Infix<F>;
  readonly Syntax: Monad.Syntax<F>;
}
type Members<F extends HKT> = Monad.Core<F> &
  Monad.Operation<F> &
  Monad.Infix<F> &
  Monad.Syntax<F> &
  Monad.DataLast<F> &
  Bind.Fallback<F>;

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
  }
  /** Every member that a builder accepts. */
  interface Supplied<F extends HKT>
    extends Applicative.Supplied<F>,
      Bind.Supplied<F>,
      Pick<Core<F>, "singleShot">,
      Operation<F>,
      Syntax<F> {}
  interface WithPureAndBind<F extends HKT> extends Needs<Supplied<F>, "pure" | "bind"> {}
  interface WithPureMapAndJoin<F extends HKT> extends Needs<Supplied<F>, "pure" | "map" | "join"> {}
  interface WithPureAndKleisliComposition<F extends HKT>
    extends Needs<Supplied<F>, "pure" | "composeLeftToRight"> {}
}
