import type { Exercise } from "../exercise.js";

export const contramap: Exercise = {
  id: "contramap",
  title: "Adapt a formatter",
  task: "A formatter takes a value in, so there is no result for `map` to change. Write `contramap`, which makes a formatter accept another type: `f` converts the new input to the old one.",
  hint: "`f` runs first, on the input. Its result goes to `format`.",
  program: `import { Make, type HKT } from "preface";

type Format<A> = (input: A) => string;
// What a type takes in goes in the R slot.
interface FormatF extends HKT { readonly type: Format<this["R"]> }

export const euros: Format<number> = (n) => "€" + n;

export const Format = Make.Contravariant.viaContramap<FormatF>({
___
});
`,
  wrongAnswer: `  contramap: (format, f) => (input) => String(f(input)),`,
  rightAnswer: `  contramap: (format, f) => (input) => format(f(input)),`,
  examples: [
    ["Format.contramap(euros, (cents: number) => cents / 100)(250)", '"€2.5"'],
    ["Format.contramap(euros, (item: { price: number }) => item.price)({ price: 3 })", '"€3"'],
  ],
  laws: `Laws.contravariant(Format, {
  arbitrary: () => fc.constantFrom("#", "~")
    .map((mark) => (input: unknown) => mark + String(input)),
  observe: (format) => [0, "a", null].map((input) => format(input)),
})`,
};

export const comonad: Exercise = {
  id: "comonad",
  title: "Extend over a history",
  task: "A history holds the value `now` and those of the `past`, newest first. `f` reads a whole history and gives one value, such as the latest change. Write `extend`, which gives what `f` would have said at every moment.",
  hint: "At the moment `past[i]`, that value was `now`, and the past was `past.slice(i + 1)`.",
  program: `import { Make, type HKT } from "preface";

type History<A> = { now: A; past: readonly A[] };
interface HistoryF extends HKT { readonly type: History<this["A"]> }

export const change = (h: History<number>) => h.now - (h.past[0] ?? 0);

export const History = Make.Comonad.viaExtend<HistoryF>({
  extract: (h) => h.now,
  extend: (h, f) => ({
    now: f(h),
___
  }),
});
`,
  wrongAnswer: `    past: [],`,
  rightAnswer: `    past: h.past.map((now, i) => f({ now, past: h.past.slice(i + 1) })),`,
  examples: [
    ["History.extend({ now: 10, past: [7, 6, 2] }, change)", "{ now: 3, past: [1, 4, 2] }"],
    ["History.map({ now: 1, past: [2, 3] }, (n) => -n)", "{ now: -1, past: [-2, -3] }"],
  ],
  laws: `Laws.comonad(History, {
  arbitrary: (value) => fc.tuple(value, fc.array(value, { maxLength: 3 }))
    .map(([now, past]) => ({ now, past })),
})`,
};
