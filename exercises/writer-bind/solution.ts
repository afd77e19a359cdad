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
    const next = f(m.value);
    return { value: next.value, log: [...m.log, ...next.log] };
  },
});
