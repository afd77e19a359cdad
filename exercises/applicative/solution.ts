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
    if ("errors" in fa && "errors" in fb) {
      return { errors: [...fa.errors, ...fb.errors] };
    }
    if ("errors" in fa) return fa;
    if ("errors" in fb) return fb;
    return { value: f(fa.value, fb.value) };
  },
});
