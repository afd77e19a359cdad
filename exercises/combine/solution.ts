import { Make } from "preface";

type Span = { low: number; high: number };

export const Span = Make.Semigroup.viaCombine<Span>({
  combine: (a, b) => ({
    low: Math.min(a.low, b.low),
    high: Math.max(a.high, b.high),
  }),
});
