import type { Exercise } from "../exercise.js";

export const readerBind: Exercise = {
  id: "reader-bind",
  title: "Write bind for Reader",
  task: "A Reader is a value that waits for its settings. Write `bind`. Both `m` and the Reader that `f` makes must see the settings that the caller gives.",
  hint: "`f(...)` is a Reader too. Call it with the same `settings`.",
  program: `import { Make, type HKT } from "preface";

type Settings = { host: string; port: number };
type Reader<A> = (settings: Settings) => A;
interface ReaderF extends HKT { readonly type: Reader<this["A"]> }

export const host: Reader<string> = (settings) => settings.host;
export const port: Reader<number> = (settings) => settings.port;

export const Reader = Make.Monad.viaPureAndBind<ReaderF>({
  pure: (a) => () => a,
___
});
`,
  wrongAnswer: `  bind: (m, f) => (settings) => f(m(settings))({ host: "", port: 0 }),`,
  rightAnswer: `  bind: (m, f) => (settings) => f(m(settings))(settings),`,
  examples: [
    ['Reader.map(port, (n) => n + 1)({ host: "db", port: 80 })', "81"],
    ['Reader.bind(host, (h) => Reader.map(port, (p) => h + ":" + p))({ host: "db", port: 80 })', '"db:80"'],
    ['Reader.all([port, host])({ host: "cache", port: 1 })', '[1, "cache"]'],
  ],
  laws: `Laws.monad(Reader, {
  arbitrary: (value) => fc.tuple(value, value).map(
    ([a, b]) => (settings: { port: number }) => (settings.port === 80 ? a : b),
  ),
  observe: (m) => ({
    "on port 80": m({ host: "db", port: 80 }),
    "on port 81": m({ host: "db", port: 81 }),
  }),
})`,
};

export const writerBind: Exercise = {
  id: "writer-bind",
  title: "Write bind for Writer",
  task: "A Writer is a value with a log. Write `bind`. It gives the value of the next step, with the lines of both logs in the order they were written.",
  hint: "Keep `f(m.value)` in a variable. Build a new log from `m.log` and its `log`, and change neither.",
  program: `import { Make, type HKT } from "preface";

type Writer<A> = { value: A; log: readonly string[] };
interface WriterF extends HKT { readonly type: Writer<this["A"]> }

export const noted = <A>(value: A, line: string): Writer<A> =>
  ({ value, log: [line] });

export const Writer = Make.Monad.viaPureAndBind<WriterF>({
  pure: (value) => ({ value, log: [] }),
___
});
`,
  wrongAnswer: `  bind: (m, f) => f(m.value),`,
  rightAnswer: `  bind: (m, f) => {
    const next = f(m.value);
    return { value: next.value, log: [...m.log, ...next.log] };
  },`,
  examples: [
    [
      'Writer.bind(noted(2, "start"), (n) => noted(n * 2, "double"))',
      '{ value: 4, log: ["start", "double"] }',
    ],
    [
      'Writer.all([noted(1, "a"), noted(2, "b"), noted(3, "c")])',
      '{ value: [1, 2, 3], log: ["a", "b", "c"] }',
    ],
  ],
  laws: `Laws.monad(Writer, {
  arbitrary: (value) => fc.tuple(value, fc.constantFrom("x", "y", "z"))
    .map(([a, line]) => noted(a, line)),
})`,
};

export const stateBind: Exercise = {
  id: "state-bind",
  title: "Write bind for State",
  task: "A State step takes the current state, here a counter, and gives a value and the next state. Write `bind`, so that each step sees the state that the step before it left. So far every id comes out the same.",
  hint: "`m(state)` gives two things. The value goes to `f`, and the new state goes to the step that `f` makes.",
  program: `import { Make, type HKT } from "preface";

type State<A> = (state: number) => readonly [value: A, next: number];
interface StateF extends HKT { readonly type: State<this["A"]> }

export const freshId: State<string> = (n) => ["id" + n, n + 1];

export const State = Make.Monad.viaPureAndBind<StateF>({
  pure: (a) => (state) => [a, state],
___
});
`,
  wrongAnswer: `  bind: (m, f) => (state) => f(m(state)[0])(state),`,
  rightAnswer: `  bind: (m, f) => (state) => {
    const [value, next] = m(state);
    return f(value)(next);
  },`,
  examples: [
    ["State.map(freshId, (id) => id.toUpperCase())(7)", '["ID7", 8]'],
    ["State.all([freshId, freshId, freshId])(0)", '[["id0", "id1", "id2"], 3]'],
  ],
  laws: `Laws.monad(State, {
  arbitrary: (value) => fc.tuple(value, fc.nat(3))
    .map(([a, n]) => (state: number) => [a, state * 2 + n] as const),
  observe: (m) => ({ "from 0": m(0), "from 1": m(1) }),
})`,
};
