import type { Monad } from "../covariant/monad.js";
import type { HKT, Instance, Kind } from "../hkt.js";
import type { Input, Piped } from "../piped.js";
import type { FromArguments, Slot } from "./slot.js";

/**
 * A Monad whose steps can read an environment, such as settings. Leave `Fixed` out for a type that keeps its needs
 * in the `R` slot. For a type whose environment has one type, it is that type.
 *
 * Laws: `keepRight(ask(), m) = m`, `local(ask(), f) = map(ask(), f)`, `local(pure(a), f) = pure(a)`, and
 * `local(bind(m, k), f) = bind(local(m, f), (a) => local(k(a), f))`.
 */
export interface MonadReader<F extends HKT, Fixed = unknown> extends Members<F, Fixed> {
  readonly Core: MonadReader.Core<F, Fixed>;
  readonly Operation: Monad<F>["Operation"] & MonadReader.Operation<F, Fixed>;
  readonly Infix: MonadReader.Infix<F>;
  readonly Syntax: MonadReader.Syntax<F>;
}
type Members<F extends HKT, Fixed> = Omit<Monad<F>, "Core" | "Operation" | "Infix" | "Syntax"> &
  MonadReader.Asking<F, Fixed> &
  MonadReader.Selecting<F, Fixed> &
  MonadReader.DataLast<F, Fixed>;

export declare namespace MonadReader {
  interface Core<F extends HKT, Fixed = unknown> extends Monad.Core<F>, Asking<F, Fixed> {}
  interface Operation<F extends HKT, Fixed = unknown> extends Monad.Operation<F>, Selecting<F, Fixed> {}
  interface Infix<F extends HKT> extends Monad.Infix<F> {}
  interface Syntax<F extends HKT> extends Monad.Syntax<F> {}

  /** What the Core adds to a Monad's. */
  interface Asking<F extends HKT, Fixed = unknown> extends Instance<F> {
    /** Lets the compiler read `Fixed` back from a module. The property never exists at run time. */
    readonly "~environment"?: (fixed: Fixed) => Fixed;
    /**
     * Gives the environment.
     *
     * @example
     * const App = Make.ReaderT.overMonad(List.Monad);
     * App.run(App.ask<number>(), 5); // => [5]
     */
    ask<R extends Fixed = Fixed>(): Kind<F, Slot<Fixed, R>, never, Slot<Fixed, R>>;
    /**
     * Runs `m` in the environment that `f` makes from the current one. Later steps see the current one again.
     *
     * @example
     * const App = Make.ReaderT.overMonad(List.Monad);
     * const depth = App.ask<number>();
     * App.run(App.all([App.local(depth, (n) => n + 1), depth]), 0); // => [[1, 0]]
     */
    local<A, R, E = never, Outer = R>(
      m: Kind<F, A, E, R>,
      f: (environment: Slot<Fixed, Outer>) => Slot<Fixed, NoInfer<R>>,
    ): Kind<F, A, E, Slot<Fixed, FromArguments<Outer>>>;
  }
  /** What the Operation adds to a Monad's. */
  interface Selecting<F extends HKT, Fixed = unknown> extends Instance<F> {
    /**
     * Gives what `f` reads from the environment.
     *
     * @example
     * const App = Make.ReaderT.overMonad(List.Monad);
     * App.run(App.asks((config: { port: number }) => config.port), { port: 80 }); // => [80]
     */
    asks<A, R>(f: (environment: Slot<Fixed, R>) => A): Kind<F, A, never, Slot<Fixed, R>>;
  }
  interface DataLast<F extends HKT, Fixed = unknown> {
    local<R, Outer = R, const Seen = never>(
      f: (environment: Slot<Fixed, Outer>) => Slot<Fixed, R>,
    ): Piped<{
      step<A, E = never>(m: Input<F, A, E, Seen, Slot<Fixed, R>>): Kind<F, A, E | Seen, Slot<Fixed, Outer>>;
    }>;
  }
  /** What `overMonad` asks for. The core may use one environment throughout. */
  interface WithAskAndLocal<F extends HKT, Fixed = unknown>
    extends Partial<Monad.Supplied<F>>,
      Partial<Selecting<F, Fixed>> {
    ask(): Kind<F, Fixed, never, Fixed>;
    local<A, E>(m: Kind<F, A, E, Fixed>, f: (environment: Fixed) => Fixed): Kind<F, A, E, Fixed>;
  }
  type WithPureAndBind<F extends HKT, Fixed = unknown> = Monad.WithPureAndBind<F> & WithAskAndLocal<F, Fixed>;
  /** A module that has these members flat, and as the instance `MonadReader`. */
  interface Offered<F extends HKT, Fixed = unknown> extends MonadReader<F, Fixed> {
    readonly MonadReader: MonadReader<F, Fixed>;
  }
}
