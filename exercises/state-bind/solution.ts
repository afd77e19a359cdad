import { type HKT, Make } from "preface";

type State<A> = (state: number) => readonly [value: A, next: number];
interface StateF extends HKT {
  readonly type: State<this["A"]>;
}

export const freshId: State<string> = (n) => [`id${n}`, n + 1];

export const State = Make.Monad.viaPureAndBind<StateF>({
  pure: (a) => (state) => [a, state],
  bind: (m, f) => (state) => {
    const [value, next] = m(state);
    return f(value)(next);
  },
});
