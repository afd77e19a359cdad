/**
 * # Write bind for State
 *
 * A State step takes the current state, here a counter. It gives a value
 * and the next state. Write `bind`, so that each step sees the state that
 * the step before it left.
 */
import { type HKT, Make } from "preface";

type State<A> = (state: number) => readonly [value: A, next: number];
interface StateF extends HKT {
  readonly type: State<this["A"]>;
}

export const freshId: State<string> = (n) => [`id${n}`, n + 1];

export const State = Make.Monad.viaPureAndBind<StateF>({
  pure: (a) => (state) => [a, state],
  bind: (m, f) => (state) => {
    throw new Error("bind is not written yet");
  },
});
