import * as fc from "fast-check";
import { List, Make, Monoids, Option, pipe, Reader, Result, State, Task, Writer } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";
import {
  Asking,
  Remote,
  Rewinding,
  remoteCore,
  Stateful,
  Telling,
} from "../../../../../test/support/own-monads.js";

const Counter = State.over();
const Log = Writer.over(Monoids.string);

const transformers = {
  StateT: [(M) => Make.StateT.overMonad()(M), (T, m) => T.run(m, 1), (T, n) => T.modify((s) => s * 2 + n)],
  ReaderT: [(M) => Make.ReaderT.overMonad(M), (T, m) => T.run(m, 1), (T) => T.ask()],
  WriterT: [(M) => Make.WriterT.overMonad(M, Monoids.string), (T, m) => T.run(m), (T, n) => T.tell(`${n}`)],
  OptionT: [(M) => Make.OptionT.overMonad(M), (T, m) => T.run(m), (T, n) => (n === 0 ? T.none : T.pure(n))],
  ResultT: [
    (M) => Make.ResultT.overMonad(M),
    (T, m) => T.run(m),
    (T, n) => (n === 0 ? T.error(n) : T.pure(n)),
  ],
};

/** A module, how to run its steps to plain data, and a step with some effect for each number. */
const based = (M, observe, effect) => ({ M, observe, effect: (n) => effect(M, n) });
function stacked(name, below) {
  const [over, run, effect] = transformers[name];
  const M = over(below.M);
  return {
    M,
    observe: (m) => below.observe(run(M, m)),
    effect: (n) => M.keepRight(M.upper(below.effect((n + 1) % 5)), effect(M, n)),
  };
}

const effectOf = (name) => transformers[name][2];
const plain = based(
  List.Monad,
  (m) => m,
  (_, n) => (n === 3 ? [1, 2] : [n]),
);
const providers = [
  ["MonadError", "Result", based(Result.MonadError, (m) => m, effectOf("ResultT"))],
  ["MonadError", "Task", based(Task.MonadError, Task.run, effectOf("ResultT"))],
  [
    "MonadError",
    "a user's",
    based(
      Rewinding,
      (m) => m(1),
      (M, n) => M.keepRight(effectOf("StateT")(M, n), effectOf("ResultT")(M, n)),
    ),
  ],
  ["MonadError", "ResultT", stacked("ResultT", based(Log, Log.run, effectOf("WriterT")))],
  ["MonadState", "State", based(Counter, Counter.run(1), effectOf("StateT"))],
  ["MonadState", "a user's", based(Stateful, (m) => m(1), effectOf("StateT"))],
  ["MonadState", "StateT", stacked("StateT", plain)],
  ["MonadReader", "Reader", based(Reader.MonadReader, Reader.run(1), effectOf("ReaderT"))],
  ["MonadReader", "a user's", based(Asking, (m) => m(1), effectOf("ReaderT"))],
  ["MonadReader", "ReaderT", stacked("ReaderT", plain)],
  ["MonadWriter", "Writer", based(Log, Log.run, effectOf("WriterT"))],
  ["MonadWriter", "a user's", based(Telling, (m) => m, effectOf("WriterT"))],
  ["MonadWriter", "WriterT", stacked("WriterT", plain)],
];

describe.each(Object.keys(transformers))("%s", (name) => {
  test.each(providers)("passes the laws of %s over %s", async (capability, _, below) => {
    const { M, observe, effect } = stacked(name, below);
    const arbitrary = (value) => fc.tuple(fc.nat(4), value).map(([n, a]) => M.replace(effect(n), a));
    const laws = Laws[`m${capability.slice(1)}`](M[capability], { arbitrary, observe });
    const monadic = new Set(
      Laws.monad(M, { arbitrary }).map((law) => law.name.replace(/^Monad:/, `${capability}:`)),
    );
    const own = laws.filter((law) => law.name.startsWith(capability) && !monadic.has(law.name));
    expect(own.length).toBeGreaterThan(6);
    expect(await broken(own, { numRuns: 20 })).toEqual([]);
  });
});

describe("the order of layers", () => {
  const spoilt = (M) =>
    M.keepRight(
      M.set(1),
      M.orElse(M.keepRight(M.set(2), M.error("bad")), () => M.get),
    );

  test("a state above the failure goes back, and one below keeps what was done", () => {
    const Above = Make.StateT.overMonad()(Result.MonadError);
    expect(Above.run(spoilt(Above), 0)).toEqual(Result.ok([1, 1]));
    const Below = Make.ResultT.overMonad(Counter);
    expect(Counter.run(Below.run(spoilt(Below)), 0)).toEqual([Result.ok(2), 2]);

    const Inner = Make.StateT.overMonad()(List.Monad);
    const Failing = Make.ResultT.overMonad(Inner);
    const Outer = Make.StateT.overMonad()(Failing);
    const both = Outer.orElse(
      Outer.all([Outer.set(1), Outer.upper(Failing.set(1)), Outer.error("bad")]),
      Outer.pure,
    );
    expect(pipe(both, Outer.execute(0), Failing.run, Inner.run(0))).toEqual([[Result.ok(0), 1]]);
  });

  test("a base whose orElse goes back does so for the whole step", () => {
    const T = Make.ReaderT.overMonad(Rewinding);
    expect(T.run(spoilt(T), {})(0)).toEqual({ value: 1, state: 1 });
  });

  const ReaderT = Make.ReaderT.overMonad(List.Monad);
  test.each([
    ["Reader", Reader.MonadReader, (m) => Reader.run(m, 1)],
    ["ReaderT", ReaderT, (m) => ReaderT.run(m, 1)[0]],
  ])("a failure ends the local of %s", (_, below, run) => {
    const T = Make.ResultT.overMonad(below);
    const failed = T.local(T.bind(T.ask(), T.error), (n) => n + 1);
    expect(run(T.run(T.orElse(failed, (inside) => T.asks((outside) => [inside, outside]))))).toEqual(
      Result.ok([2, 1]),
    );
  });

  const WriterT = Make.WriterT.overMonad(List.Monad, Monoids.string);
  test.each([
    ["Writer", Log, Log.run],
    ["WriterT", WriterT, (m) => WriterT.run(m)[0]],
  ])("a failure inside the listen or censor of %s keeps the log", (_, below, run) => {
    const T = Make.ResultT.overMonad(below);
    const failed = T.keepRight(T.tell("b"), T.error("bad"));
    for (const inner of [T.listen(failed), T.censor(failed, () => "")]) {
      expect(run(T.run(T.keepRight(T.tell("a"), T.listen(T.orElse(inner, T.pure)))))).toEqual([
        Result.ok(["bad", "b"]),
        "ab",
      ]);
    }
  });

  test("the nearest layer answers, and OptionT keeps its orElse", () => {
    const Maybe = Make.OptionT.overMonad(Result.MonadError);
    const one = () => Maybe.pure(1);
    const steps = [Maybe.none, Maybe.error("bad")];
    expect(steps.map((m) => Maybe.run(Maybe.orElse(m, one)))).toEqual([
      Result.ok(Option.some(1)),
      Result.error("bad"),
    ]);
    expect(steps.map((m) => Maybe.run(Maybe.MonadError.orElse(m, one)))).toEqual([
      Result.ok(Option.none),
      Result.ok(Option.some(1)),
    ]);
    const T = Make.ReaderT.overMonad(Maybe);
    expect(Maybe.run(T.run(T.orElse(T.error("bad"), T.pure), {}))).toEqual(Result.ok(Option.some("bad")));
    expect(Make.StateT.overMonad()(Result.Monad)).not.toHaveProperty("error");
  });
});

describe.each([
  ["Result", Result.MonadError],
  ["a user's strict monad", Remote],
  ["a user's strict, singleShot monad", Make.MonadError.viaPureAndBind({ ...remoteCore, singleShot: true })],
])("recoveries through a StateT over %s", (name, M) => {
  const T = Make.StateT.overMonad()(M);
  const count = name === "Result" ? 100_000 : 20_000;
  const tick = T.modify((n) => n + 1);
  const nest = (m, wrap) => Array.from({ length: count }).reduce((inner) => wrap(inner), m);
  const retry = (n) => (n === 0 ? T.pure(0) : T.orElse(T.error(n), () => T.keepRight(tick, retry(n - 1))));
  const descend = (n) =>
    n === 0 ? T.error(0) : T.orElse(T.bind(T.upper(M.pure(n - 1)), descend), (e) => T.error(e + 1));

  test.each([
    [
      "in a loop",
      () =>
        T.replicate(
          T.orElse(T.keepRight(tick, T.error(0)), () => tick),
          count,
        ),
    ],
    ["each in the last one's handler", () => retry(count)],
    [
      "each around the last",
      () =>
        T.orElse(
          nest(T.error(0), (m) => T.orElse(m, (n) => T.error(n + 1))),
          T.set,
        ),
    ],
    [
      "each around the last and one more step",
      () => nest(T.pure(0), (m) => T.orElse(T.keepRight(m, T.bind(T.get, T.error)), (n) => T.set(n + 1))),
    ],
    ["each inside the last", () => T.orElse(descend(count), T.set)],
  ])("%s", (_, program) => expect(T.execute(program(), 0)).toEqual(M.pure(count)));
});

describe("a forgotten upper", () => {
  const E = Make.ResultT.overMonad(Log);
  const S = Make.StateT.overMonad()(E);
  const runS = (m) => Log.run(E.run(S.run(m, 0)));

  test.each([
    () => runS(S.keepRight(E.error("boom"), S.get)),
    () => runS(S.keepRight(S.get, E.pure(1))),
    () => Log.run(E.run(E.keepRight(Log.tell("x"), E.pure(1)))),
    () => runS(S.bind(S.get, () => Reader.ask())),
    () => runS(S.upper(Log.tell("x"))),
    () => runS(S.all([Counter.get])),
    () => runS(S.orElse(S.error(1), E.pure)),
    () => runS(S.orElse(E.error(1), S.pure)),
    () => runS(S.listen(Log.tell("x"))),
    () => runS(S.ensuring(S.get, Log.tell("x"))),
    () => runS(S.bind(S.get, () => Result.ok(1))),
    () => runS(E.pure(1)),
    () =>
      runS(
        S.gen(function* ($) {
          yield* $(Log.tell("x"));
        }),
      ),
    () =>
      Counter.run(
        Counter.bind(Counter.get, () => Reader.ask()),
        0,
      ),
    () => Reader.run(Log.tell("x"), 0),
  ])("is a TypeError that names the remedy: %s", (misuse) => {
    expect(misuse).toThrow(
      expect.objectContaining({ name: "TypeError", message: expect.stringContaining("upper") }),
    );
  });

  test("two modules of one type share their steps", () => {
    const Twin = Make.StateT.overMonad()(Make.ResultT.overMonad(Log.Monad).Monad);
    expect(runS(S.keepRight(Twin.set(1), S.get))).toEqual([Result.ok([1, 1]), ""]);
  });
});

test("a module that was made from a transformer's counts as a base, and still reaches the real one", () => {
  const Inner = Make.StateT.overMonad()(List.Monad);
  const T = Make.ReaderT.overMonad({ ...Inner });
  const m = T.mapBase(T.bind(T.fromBase([1, 2]), T.set), (ways) => ways.slice(1));
  expect(Inner.execute(T.run(m, {}), 0)).toEqual([2]);
});

test("choices work through several layers", () => {
  const Costed = Make.WriterT.overMonadPlus(List.MonadPlus, Monoids.sum);
  const T = Make.StateT.overMonadPlus()(Costed);
  expect(Costed.run(T.execute(T.combine(T.tell(2), T.set(5)), 0))).toEqual([
    [0, 2],
    [5, 0],
  ]);
});
