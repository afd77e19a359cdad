import { Make, Result, State } from "preface";

// The state is above the failure.
const A = Make.StateT.overMonad<number>()(Result.MonadError);
const a = A.orElse(A.keepRight(A.set(1), A.error("no")), () => A.get);

// The state is below the failure.
const Counter = State.over<number>();
const B = Make.ResultT.overMonad(Counter);
const b = B.orElse(B.keepRight(B.set(1), B.error("no")), () => B.get);

// Both start from 0.
export const result = [A.evaluate(a, 0), Counter.evaluate(B.run(b), 0)];

export const prediction: Result<number, string>[] = [
  Result.ok(0),
  Result.ok(1),
];
