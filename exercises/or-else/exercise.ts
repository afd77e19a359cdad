/**
 * # Recover from a failure
 *
 * Data on a screen is still loading, or has failed, or is done. Write
 * `orElse`. Only a failure goes to the handler `f`.
 */
import { type HKT, Make } from "preface";

type Remote<A, E> =
  | { _tag: "Loading" }
  | { _tag: "Failed"; error: E }
  | { _tag: "Done"; value: A };
interface RemoteF extends HKT {
  readonly type: Remote<this["A"], this["E"]>;
}

export const loading: Remote<never, never> = { _tag: "Loading" };
const failed = <E>(error: E): Remote<never, E> => ({
  _tag: "Failed",
  error,
});

const Steps = Make.Monad.viaPureAndBind<RemoteF>({
  pure: (value) => ({ _tag: "Done", value }),
  bind: (m, f) => (m._tag === "Done" ? f(m.value) : m),
});

export const Remote = Make.MonadError.overMonad(Steps, {
  error: failed,
  orElse: (m, f) => loading,
});
