import { Make } from "preface";

type Summary = { count: number; highest: number };

export const reading = (degrees: number): Summary => ({
  count: 1,
  highest: degrees,
});

export const Summary = Make.Monoid.viaCombineAndNeutral<Summary>({
  combine: (a, b) => ({
    count: a.count + b.count,
    highest: Math.max(a.highest, b.highest),
  }),
  neutral: { count: 0, highest: -Infinity },
});
