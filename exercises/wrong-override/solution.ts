import { type HKT, Make } from "preface";

type Counted<A> = { value: A; cost: number };
interface CountedF extends HKT {
  readonly type: Counted<this["A"]>;
}

export const Counted = Make.Monad.viaPureAndBind<CountedF>({
  pure: (value) => ({ value, cost: 0 }),
  bind: (m, f) => {
    const next = f(m.value);
    return { value: next.value, cost: m.cost + next.cost };
  },
  map: (m, f) => ({ value: f(m.value), cost: m.cost }),
});
