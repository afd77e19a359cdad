/**
 * # Collect every error
 *
 * `apply` takes a checked function and a checked value. A form that uses
 * this one reports one mistake at a time. Find out why, and make it report
 * them all, in order.
 */
import { type HKT, Make } from "preface";

type Checked<A> = { value: A } | { errors: string[] };
interface CheckedF extends HKT {
  readonly type: Checked<this["A"]>;
}

export const fail = (error: string): Checked<never> => ({
  errors: [error],
});

export const Checked = Make.Applicative.viaPureAndApply<CheckedF>({
  pure: (value) => ({ value }),
  apply: (ff, fa) => {
    if ("errors" in ff) return ff;
    if ("errors" in fa) return fa;
    return { value: ff.value(fa.value) };
  },
});
