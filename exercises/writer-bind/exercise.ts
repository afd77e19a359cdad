/**
 * # Write bind for Writer
 *
 * A Writer is a value with a log. Write `bind`. It gives the value of the
 * next step, with the lines of both logs in the order in which they were
 * written.
 */
import { type HKT, Make } from "preface";

type Writer<A> = { value: A; log: string[] };
interface WriterF extends HKT {
  readonly type: Writer<this["A"]>;
}

export const noted = <A>(value: A, line: string): Writer<A> => ({
  value,
  log: [line],
});

export const Writer = Make.Monad.viaPureAndBind<WriterF>({
  pure: (value) => ({ value, log: [] }),
  bind: (m, f) => {
    return f(m.value);
  },
});
