import type { HKT, Kind, Pair } from "@preface/specs";
import { aFunction, anything, aPair, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { aProgram, bind, get, map, modify, type Program, set, settle } from "./nodes.js";
import type { Runner } from "./runners.js";

/** The steps that State and StateT share. */
export interface StateSteps<F extends HKT, S> {
  /**
   * Gives the current state.
   *
   * @example
   * const Counter = State.over<number>();
   * Counter.run(Counter.get, 1); // => [1, 1]
   */
  readonly get: Kind<F, S>;
  /**
   * Gives what `f` reads from the current state.
   *
   * @example
   * const Text = State.over<string>();
   * Text.run(Text.gets((text) => text.length), "abc"); // => [3, "abc"]
   */
  gets<A>(f: (state: S) => A): Kind<F, A>;
  /**
   * Replaces the state.
   *
   * @example
   * const Counter = State.over<number>();
   * Counter.execute(Counter.set(7), 1); // => 7
   */
  set(state: S): Kind<F, void>;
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

/** The members of State or StateT. The register holds the state. */
export function stateMembers(name: string, run: Runner): object {
  const runner = (member: string, result: (value: unknown, state: unknown) => unknown): unknown => {
    const where = `${name}.${member}`;
    return twoForms(where, { m: aProgram, state: anything }, (m: Program, state: unknown) =>
      run(where, m, state, (stop) => result(stop.value, stop.register)),
    );
  };
  const checked = <T>(member: string, f: T): T => {
    if (typeof f !== "function") demand(`${name}.${member}(f)`, "f", aFunction, f);
    return f;
  };
  const fromPair = (pair: Pair<unknown, unknown>): Program => {
    if (!aPair.accepts(pair)) demand(`${name}.state(f)`, "what f gives", aPair, pair);
    return settle(pair[0], pair[1]);
  };
  return {
    get,
    set,
    gets: (f: () => unknown) => map(get, checked("gets", f)),
    modify: (f: () => unknown) => modify(checked("modify", f)),
    state: (f: () => unknown) => bind(map(get, checked("state", f)), fromPair),
    run: runner("run", (value, state) => [value, state]),
    evaluate: runner("evaluate", (value) => value),
    execute: runner("execute", (_, state) => state),
  };
}
