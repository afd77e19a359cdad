/**
 * # A monad with three cases
 *
 * Data on a screen is still loading, or has failed, or is done. Write
 * `bind`. Only a step that is done goes on to the next. The other two
 * cases stay as they are.
 */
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
  bind: (m, f) => loading,
});
