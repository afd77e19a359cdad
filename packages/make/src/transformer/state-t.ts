import type { HKT, Kind, Monad, MonadPlus, MonadState, Pair } from "@preface/specs";
import type { Input, Piped } from "@preface/specs/internal";
import { stateIn, stateRunners } from "../program/state.js";
import { type Adds, layer } from "./stack/layer.js";
import type { Choices, Environment, Errors, Layer, Log } from "./stack/types.js";

/** A computation that reads and changes a state `S`, and also has the effects of the inner monad `G`. */
export interface StateT<A, S, G extends HKT, E = never, R = unknown> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~StateT": (state: S, needs: R) => readonly [value: A, state: S, error: E, inner: G];
}

/** StateT, for `Make` and `Kind`. `E` and `R` are those of the inner monad. */
export interface StateTF<S, G extends HKT> extends HKT {
  readonly type: StateT<this["A"], S, G, this["E"], this["R"]>;
}

/** What StateT adds to the members of a monad. */
interface Members<S, G extends HKT> extends Layer<StateTF<S, G>> {
  /**
   * Makes a step out of a step of the inner monad. It leaves the state as it is.
   *
   * @example
   * const Walk = Make.StateT.overMonad<number>()(List.Monad);
   * Walk.execute(Walk.bind(Walk.upper([-1, 1]), Walk.set), 0); // => [-1, 1]
   */
  upper<A, E = never, R = unknown>(inner: Kind<G, A, E, R>): StateT<A, S, G, E, R>;
  /**
   * Runs `m` from a first state, and gives `[value, last state]` inside the inner monad.
   *
   * @example
   * const Walk = Make.StateT.overMonad<number>()(List.Monad);
   * Walk.run(Walk.upper(["a", "b"]), 0); // => [["a", 0], ["b", 0]]
   */
  run<A, E = never, R = unknown>(m: StateT<A, S, G, E, R>, state: S): Kind<G, Pair<A, S>, E, R>;
  run<const Seen = never>(
    state: S,
  ): Piped<{
    step<A, E = never, R = unknown>(m: Input<StateTF<S, G>, A, E, Seen, R>): Kind<G, Pair<A, S>, E | Seen, R>;
  }>;
  /**
   * Like `run`, and keeps only the value.
   *
   * @example
   * const Walk = Make.StateT.overMonad<number>()(List.Monad);
   * Walk.evaluate(Walk.gets(String), 1); // => ["1"]
   */
  evaluate<A, E = never, R = unknown>(m: StateT<A, S, G, E, R>, state: S): Kind<G, A, E, R>;
  evaluate<const Seen = never>(
    state: S,
  ): Piped<{
    step<A, E = never, R = unknown>(m: Input<StateTF<S, G>, A, E, Seen, R>): Kind<G, A, E | Seen, R>;
  }>;
  /**
   * Like `run`, and keeps only the last state.
   *
   * @example
   * const Walk = Make.StateT.overMonad<number>()(List.Monad);
   * Walk.execute(Walk.modify((n) => n + 1), 1); // => [2]
   */
  execute<A, E = never, R = unknown>(m: StateT<A, S, G, E, R>, state: S): Kind<G, S, E, R>;
  execute<const Seen = never>(
    state: S,
  ): Piped<{
    step<A, E = never, R = unknown>(m: Input<StateTF<S, G>, A, E, Seen, R>): Kind<G, S, E | Seen, R>;
  }>;
}

/** What `overMonad` gives. */
export interface Module<S, G extends HKT> extends MonadState.Offered<StateTF<S, G>, S>, Members<S, G> {}

/** What `overMonadPlus` gives. */
export interface PlusModule<S, G extends HKT> extends WithChoices<S, G> {}
type WithChoices<S, G extends HKT> = Choices<StateTF<S, G>> & Module<S, G>;

type HandedUp<M, F extends HKT> = Errors<M, F> & Environment<M, F> & Log<M, F>;

const adds: Adds = (level) => ({
  offers: { MonadState: (steps) => stateIn(level, steps) },
  members: stateRunners(level),
});

/**
 * Adds a state `S` to the monad `M`. Name the state, and give the monad in a second call: `overMonad<S>()(M)`. The
 * result also has every capability of `M`. With both types named, as in `overMonad<S, G>(M)`, its type leaves those out.
 *
 * @example
 * const Stock = Make.StateT.overMonad<number>()(Result.MonadError);
 * const take = Stock.bind(Stock.get, (left) => (left > 0 ? Stock.set(left - 1) : Stock.error("empty")));
 * Stock.execute(take, 3); // => Result.ok(2)
 * Stock.execute(take, 0); // => Result.error("empty")
 */
export function overMonad<S, G extends HKT>(M: Monad<G>): Module<S, G>;
export function overMonad<S>(): <G extends HKT, M = unknown>(
  M: M & Monad<G>,
) => Module<S, G> & HandedUp<M, StateTF<S, G>>;
export function overMonad(...args: Monad<HKT>[]): unknown {
  if (args.length === 0) return overMonad;
  return layer("StateT", "overMonad", args[0], adds);
}

/**
 * Like `overMonad`, and keeps the inner monad's choices. Both sides of `combine` start from the same state.
 *
 * Choices can stand side by side, or follow one another, in any number. A choice in a callback inside one side of
 * another runs deeper on the call stack, so a recursion through `combine` ends after some hundreds of levels.
 *
 * @example
 * const Walk = Make.StateT.overMonadPlus<number>()(List.MonadPlus);
 * const step = Walk.combine(Walk.modify((n) => n - 1), Walk.modify((n) => n + 1));
 * Walk.execute(Walk.keepRight(step, step), 0); // => [-2, 0, 0, 2]
 */
export function overMonadPlus<S, G extends HKT>(M: MonadPlus<G>): PlusModule<S, G>;
export function overMonadPlus<S>(): <G extends HKT, M = unknown>(
  M: M & MonadPlus<G>,
) => PlusModule<S, G> & HandedUp<M, StateTF<S, G>>;
export function overMonadPlus(...args: MonadPlus<HKT>[]): unknown {
  if (args.length === 0) return overMonadPlus;
  return layer("StateT", "overMonadPlus", args[0], adds);
}
