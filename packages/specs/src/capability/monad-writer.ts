import type { Monad } from "../covariant/monad.js";
import type { Pair } from "../data.js";
import type { HKT, Instance, Kind } from "../hkt.js";
import type { Input, Piped } from "../piped.js";

/**
 * A Monad whose steps can add to a log `W`, and can read or rewrite what one step logged.
 *
 * Laws: `listen(tell(w)) = writer([undefined, w], w)`, `map(listen(m), ([a]) => a) = m`, and
 * `pass(writer([a, f], w)) = writer(a, f(w))`.
 */
export interface MonadWriter<F extends HKT, W> extends Members<F, W> {
  readonly Core: MonadWriter.Core<F, W>;
  readonly Operation: Monad<F>["Operation"] & MonadWriter.Operation<F, W>;
  readonly Infix: MonadWriter.Infix<F>;
  readonly Syntax: MonadWriter.Syntax<F>;
}
type Members<F extends HKT, W> = Omit<Monad<F>, "Core" | "Operation" | "Infix" | "Syntax"> &
  MonadWriter.Telling<F, W> &
  MonadWriter.Rewriting<F, W> &
  MonadWriter.DataLast<F, W>;

export declare namespace MonadWriter {
  interface Core<F extends HKT, W> extends Monad.Core<F>, Telling<F, W> {}
  interface Operation<F extends HKT, W> extends Monad.Operation<F>, Rewriting<F, W> {}
  interface Infix<F extends HKT> extends Monad.Infix<F> {}
  interface Syntax<F extends HKT> extends Monad.Syntax<F> {}

  /** What the Core adds to a Monad's. */
  interface Telling<F extends HKT, W> extends Instance<F> {
    /** Lets the compiler read `W` back from a module. The property never exists at run time. */
    readonly "~log"?: (log: W) => W;
    /**
     * Adds to the log.
     *
     * @example
     * const Cost = Writer.over(Monoids.sum);
     * Cost.execute(Cost.keepRight(Cost.tell(2), Cost.tell(3))); // => 5
     */
    tell(log: W): Kind<F, void>;
    /**
     * Runs `m`, and gives its value together with what it logged.
     *
     * @example
     * const Cost = Writer.over(Monoids.sum);
     * Cost.run(Cost.listen(Cost.writer("tea", 3))); // => [["tea", 3], 3]
     */
    listen<A, E = never, R = unknown>(m: Kind<F, A, E, R>): Kind<F, Pair<A, W>, E, R>;
    /**
     * Runs a step that gives `[value, f]`, and rewrites what it logged with `f`.
     *
     * @example
     * const Cost = Writer.over(Monoids.sum);
     * const tea = Cost.writer("tea", 3);
     * Cost.run(Cost.pass(Cost.map(tea, (item) => [item, (cost) => cost - 1]))); // => ["tea", 2]
     */
    pass<A, E = never, R = unknown>(m: Kind<F, Pair<A, (log: W) => W>, E, R>): Kind<F, A, E, R>;
  }
  /** What the Operation adds to a Monad's. */
  interface Rewriting<F extends HKT, W> extends Instance<F> {
    /**
     * Runs `m`, and gives its value together with what `f` reads from its log.
     *
     * @example
     * const Cost = Writer.over(Monoids.sum);
     * Cost.run(Cost.listens(Cost.writer("tea", 3), (cost) => cost > 2)); // => [["tea", true], 3]
     */
    listens<A, B, E = never, R = unknown>(m: Kind<F, A, E, R>, f: (log: W) => B): Kind<F, Pair<A, B>, E, R>;
    /**
     * Runs `m`, and rewrites what it logged with `f`. The rest of the log stays as it is.
     *
     * @example
     * const Cost = Writer.over(Monoids.sum);
     * Cost.run(Cost.censor(Cost.writer("tea", 3), (cost) => cost * 2)); // => ["tea", 6]
     */
    censor<A, E = never, R = unknown>(m: Kind<F, A, E, R>, f: (log: W) => W): Kind<F, A, E, R>;
    /**
     * Gives `value`, and adds to the log.
     *
     * @example
     * const Cost = Writer.over(Monoids.sum);
     * Cost.run(Cost.writer("tea", 3)); // => ["tea", 3]
     */
    writer<A>(value: A, log: W): Kind<F, A>;
  }
  interface DataLast<F extends HKT, W> {
    listens<B, const Seen = never>(
      f: (log: W) => B,
    ): Piped<{
      step<A, E = never, R = unknown>(m: Input<F, A, E, Seen, R>): Kind<F, Pair<A, B>, E | Seen, R>;
    }>;
    censor<const Seen = never>(
      f: (log: W) => W,
    ): Piped<{ step<A, E = never, R = unknown>(m: Input<F, A, E, Seen, R>): Kind<F, A, E | Seen, R> }>;
    writer(log: W): <A>(value: A) => Kind<F, A>;
  }
  /** What `overMonad` asks for. */
  interface WithTellListenAndPass<F extends HKT, W>
    extends Partial<Monad.Supplied<F>>,
      Partial<Rewriting<F, W>> {
    readonly tell: (log: W) => Kind<F, void>;
    listen(m: Kind<F, unknown, unknown>): Kind<F, Pair<unknown, W>, unknown>;
    pass(m: Kind<F, Pair<unknown, (log: W) => W>, unknown>): Kind<F, unknown, unknown>;
  }
  type WithPureAndBind<F extends HKT, W> = Monad.WithPureAndBind<F> & WithTellListenAndPass<F, W>;
  /** A module that has these members flat, and as the instance `MonadWriter`. */
  interface Offered<F extends HKT, W> extends MonadWriter<F, W> {
    readonly MonadWriter: MonadWriter<F, W>;
  }
}
