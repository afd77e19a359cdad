import {
  alone,
  family,
  type Instances,
  lazily,
  programSteps,
  stateIn,
  stateRunners,
  withMembers,
} from "@preface/make/internal/program";
import type { HKT, MonadState, Pair } from "@preface/specs";

/** A computation that reads and changes a state `S`, and gives an `A`. It does nothing until it is run. */
export interface State<A, S> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~State": (state: S) => Pair<A, S>;
}

/** State, for `Make` and `Kind`. */
export interface StateF<S> extends HKT {
  readonly type: State<this["A"], S>;
}

/** What `over` gives. */
export interface Module<S> extends MonadState.Offered<StateF<S>, S>, Instances<StateF<S>> {
  /**
   * Runs `m` from a first state, and gives `[value, last state]`.
   *
   * @example
   * const Counter = State.over<number>();
   * Counter.run(Counter.replace(Counter.set(2), "done"), 1); // => ["done", 2]
   */
  run<A>(m: State<A, S>, state: S): Pair<A, S>;
  run(state: S): <A>(m: State<A, S>) => Pair<A, S>;
  /**
   * Like `run`, and keeps only the value.
   *
   * @example
   * const Counter = State.over<number>();
   * pipe(Counter.gets(String), Counter.evaluate(1)); // => "1"
   */
  evaluate<A>(m: State<A, S>, state: S): A;
  evaluate(state: S): <A>(m: State<A, S>) => A;
  /**
   * Like `run`, and keeps only the last state.
   *
   * @example
   * const Counter = State.over<number>();
   * pipe(Counter.set(2), Counter.execute(1)); // => 2
   */
  execute<A>(m: State<A, S>, state: S): S;
  execute(state: S): <A>(m: State<A, S>) => S;
}

// Only the types depend on `S`, so one module serves all.
const shared = /* @__PURE__ */ lazily((): object => {
  const steps = family("State");
  const level = alone(steps);
  const instances = programSteps(steps, {
    name: "State",
    singleShot: true,
    extensions: [stateIn(level, steps)],
  });
  return withMembers(instances, stateRunners(level));
});

/**
 * The functions and instances of State, for one type of state. Binds can nest to any depth.
 *
 * @example
 * const Stack = State.over<readonly number[]>();
 * const timesTen = Stack.gen(function* ($) {
 *   const [top, ...rest] = yield* $(Stack.get);
 *   yield* $(Stack.set([top * 10, ...rest]));
 * });
 * Stack.execute(timesTen, [1, 2]); // => [10, 2]
 */
export function over<S>(): Module<S> {
  return shared() as Module<S>;
}
