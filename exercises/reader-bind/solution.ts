import { type HKT, Make } from "preface";

type Settings = { host: string; port: number };
type Reader<A> = (settings: Settings) => A;
interface ReaderF extends HKT {
  readonly type: Reader<this["A"]>;
}

export const host: Reader<string> = (settings) => settings.host;
export const port: Reader<number> = (settings) => settings.port;

export const Reader = Make.Monad.viaPureAndBind<ReaderF>({
  pure: (a) => () => a,
  bind: (m, f) => (settings) => {
    return f(m(settings))(settings);
  },
});
