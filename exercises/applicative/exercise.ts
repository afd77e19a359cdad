/**
 * # Collect every error
 *
 * A form that uses this applicative reports one mistake at a time. Find
 * out why, and make it report them all, in order.
 */
import { type HKT, Make } from "preface";

type Checked<A> = { value: A } | { errors: string[] };
interface CheckedF extends HKT {
  readonly type: Checked<this["A"]>;
}

export const fail = (error: string): Checked<never> => ({
  errors: [error],
});

export const Checked = Make.Applicative.viaPureAndLift2<CheckedF>({
  pure: (value) => ({ value }),
  lift2: (fa, fb, f) => {
    if ("errors" in fa) return fa;
    if ("errors" in fb) return fb;
    return { value: f(fa.value, fb.value) };
  },
});
