import type { Exercise } from "../exercise.js";

export const combine: Exercise = {
  id: "combine",
  title: "Combine two spans",
  task: "A span runs from `low` to `high`. Write `combine`, which gives the smallest span that covers both. The builder derives the rest, such as `reduceNonEmpty` for a whole list.",
  hint: "Either span can start first, and either can end last. `Math.min` and `Math.max` choose.",
  program: `import { Make } from "preface";

type Span = { low: number; high: number };

export const Span = Make.Semigroup.viaCombine<Span>({
___
});
`,
  wrongAnswer: `  combine: (a, b) => ({ low: a.low, high: b.high }),`,
  rightAnswer: `  combine: (a, b) => ({
    low: Math.min(a.low, b.low),
    high: Math.max(a.high, b.high),
  }),`,
  examples: [
    ["Span.combine({ low: 1, high: 2 }, { low: 5, high: 8 })", "{ low: 1, high: 8 }"],
    ["Span.combine({ low: 4, high: 9 }, { low: 0, high: 6 })", "{ low: 0, high: 9 }"],
    [
      "Span.reduceNonEmpty([{ low: 3, high: 3 }, { low: -2, high: 7 }, { low: 4, high: 5 }])",
      "{ low: -2, high: 7 }",
    ],
  ],
  laws: `Laws.semigroup(Span, {
  arbitrary: fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(9))
    .map(([low, width]) => ({ low, high: low + width })),
})`,
};

export const monoid: Exercise = {
  id: "monoid",
  title: "Find the neutral value",
  task: "A summary counts temperature readings and keeps the highest. `combine` is written. Mend `neutral`, the summary of no readings: combining with it must change nothing.",
  hint: "Think of a cold day. Which number never wins a `Math.max`?",
  program: `import { Make } from "preface";

type Summary = { count: number; highest: number };

export const reading = (degrees: number): Summary =>
  ({ count: 1, highest: degrees });

export const Summary = Make.Monoid.viaCombineAndNeutral<Summary>({
  combine: (a, b) => ({
    count: a.count + b.count,
    highest: Math.max(a.highest, b.highest),
  }),
___
});
`,
  wrongAnswer: `  neutral: { count: 0, highest: 0 },`,
  rightAnswer: `  neutral: { count: 0, highest: -Infinity },`,
  examples: [
    ["Summary.reduce([12, 19, 15].map(reading))", "{ count: 3, highest: 19 }"],
    ["Summary.reduce([]).count", "0"],
  ],
  laws: `Laws.monoid(Summary, { arbitrary: fc.integer().map(reading) })`,
};
