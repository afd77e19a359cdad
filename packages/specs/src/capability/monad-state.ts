import type { Monad } from "../covariant/monad.js";
import type { Pair } from "../data.js";
import type { HKT, Instance, Kind } from "../hkt.js";

/**
 * A Monad whose steps can read and replace a state `S`.
 *
 * Laws: `bind(get, set) = pure(undefined)`, `keepRight(set(s), get) = replace(set(s), s)`, and
 * `keepRight(set(s), set(t)) = set(t)`.
 */
export interface MonadState<F extends HKT, S> extends Members<F, S> {
  readonly Core: MonadState.Core<F, S>;
  readonly Operation: Monad<F>["Operation"] & MonadState.Operation<F, S>;
  readonly Infix: MonadState.Infix<F>;
  readonly Syntax: MonadState.Syntax<F>;
}
type Members<F extends HKT, S> = Omit<Monad<F>, "Core" | "Operation" | "Infix" | "Syntax"> &
  MonadState.Holding<F, S> &
  MonadState.Updating<F, S>;

export declare namespace MonadState {
  interface Core<F extends HKT, S> extends Monad.Core<F>, Holding<F, S> {}
  interface Operation<F extends HKT, S> extends Monad.Operation<F>, Updating<F, S> {}
  interface Infix<F extends HKT> extends Monad.Infix<F> {}
  interface Syntax<F extends HKT> extends Monad.Syntax<F> {}

  /** What the Core adds to a Monad's. */
  interface Holding<F extends HKT, S> extends Instance<F> {
    /** Lets the compiler read `S` back from a module. The property never exists at run time. */
    readonly "~state"?: (state: S) => S;
    /**
     * Gives the current state.
     *
     * @example
     * const Counter = State.over<number>();
     * Counter.run(Counter.get, 1); // => [1, 1]
     */
    readonly get: Kind<F, S>;
    /**
     * Replaces the state.
     *
     * @example
     * const Counter = State.over<number>();
     * Counter.execute(Counter.set(7), 1); // => 7
     */
    set(state: S): Kind<F, void>;
  }
  /** What the Operation adds to a Monad's. */
  interface Updating<F extends HKT, S> extends Instance<F> {
    /**
     * Gives what `f` reads from the current state.
     *
     * @example
     * const Text = State.over<string>();
     * Text.run(Text.gets((text) => text.length), "abc"); // => [3, "abc"]
     */
    gets<A>(f: (state: S) => A): Kind<F, A>;
    /**
     * Replaces the state with what `f` makes from it.
     *
     * @example
     * const Counter = State.over<number>();
     * Counter.execute(Counter.modify((n) => n + 1), 1); // => 2
     */
    modify(f: (state: S) => S): Kind<F, void>;
    /**
     * Makes a step out of a function from the state to `[value, next state]`.
     *
     * @example
     * const Ids = State.over<number>();
     * Ids.run(Ids.state((n) => [`id${n}`, n + 1]), 1); // => ["id1", 2]
     */
    state<A>(f: (state: S) => Pair<A, S>): Kind<F, A>;
  }
  /** What `overMonad` asks for. */
  interface WithGetAndSet<F extends HKT, S> extends Partial<Monad.Supplied<F>>, Partial<Updating<F, S>> {
    readonly get: Kind<F, S>;
    readonly set: (state: S) => Kind<F, void>;
  }
  type WithPureAndBind<F extends HKT, S> = Monad.WithPureAndBind<F> & WithGetAndSet<F, S>;
  /** A module that has these members flat, and as the instance `MonadState`. */
  interface Offered<F extends HKT, S> extends MonadState<F, S> {
    readonly MonadState: MonadState<F, S>;
  }
}
