import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Span } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Either span can start first, and either can end last. `Math.min` and `Math.max` choose.",
  examples: [
    example(() => Span.combine({ low: 1, high: 2 }, { low: 5, high: 8 }), {
      low: 1,
      high: 8,
    }),
    example(() => Span.combine({ low: 4, high: 9 }, { low: 0, high: 6 }), {
      low: 0,
      high: 9,
    }),
  ],
  laws: () =>
    Laws.semigroup(Span, {
      arbitrary: fc
        .tuple(fc.integer({ min: -9, max: 9 }), fc.nat(9))
        .map(([low, width]) => ({ low, high: low + width })),
    }),
  mistakes: [
    {
      replace: `({
    low: Math.min(a.low, b.low),
    high: Math.max(a.high, b.high),
  })`,
      with: "({ low: a.low, high: b.high })",
      hint: "That works only if `a` comes first. Either span can start first, and either can end last.",
    },
    {
      replace: `({
    low: Math.min(a.low, b.low),
    high: Math.max(a.high, b.high),
  })`,
      with: "({ low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) })",
      hint: "That is where the spans overlap. You need the span that covers both.",
    },
    {
      replace: `({
    low: Math.min(a.low, b.low),
    high: Math.max(a.high, b.high),
  })`,
      with: "{ a.low = Math.min(a.low, b.low); a.high = Math.max(a.high, b.high); return a; }",
      hint: "The caller still holds `a`. Leave it as it is, and give a new span.",
    },
  ],
});
