import { type HKT, Make } from "preface";

type Remote<A> =
  | { _tag: "Loading" }
  | { _tag: "Failed"; reason: string }
  | { _tag: "Done"; value: A };
interface RemoteF extends HKT {
  readonly type: Remote<this["A"]>;
}

export const loading: Remote<never> = { _tag: "Loading" };
export const failed = (reason: string): Remote<never> => ({
  _tag: "Failed",
  reason,
});

export const Remote = Make.Monad.viaPureAndBind<RemoteF>({
  pure: (value) => ({ _tag: "Done", value }),
  bind: (m, f) => (m._tag === "Done" ? f(m.value) : m),
});
