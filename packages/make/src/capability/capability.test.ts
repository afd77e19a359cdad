import * as fc from "fast-check";
import { Either, Make, Monoids, pipe, Reader, Result, State, Task, Try, Writer } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test, vi } from "vitest";
import {
  broken,
  Closure,
  closureCore,
  closureOptions,
  outcomeOptions,
} from "../../../../test/support/laws.js";
import {
  Asking,
  loading,
  Remote,
  Rewinding,
  readerCore,
  remoteCore,
  remoteOptions,
  Stateful,
  stateCore,
  Telling,
  writerCore,
} from "../../../../test/support/own-monads.js";

const few = { numRuns: 25 };
const Counter = State.over();
const Cost = Writer.over(Monoids.sum);
const readerOptions = {
  arbitrary: (value) => fc.tuple(value, value).map((pair) => (n) => pair[n % 2]),
  observe: (m) => m(0),
};
const writerOptions = { arbitrary: (value) => fc.tuple(value, fc.constantFrom("", "a", "b")) };

test.each([
  ["a type with a third case", () => Laws.monadError(Remote, remoteOptions)],
  ["Result", () => Laws.monadError(Result.MonadError, outcomeOptions(Result.ok, Result.error))],
  ["Either", () => Laws.monadError(Either.MonadError, outcomeOptions(Either.right, Either.left))],
  [
    "Try",
    () =>
      Laws.monadError(
        Try.MonadError,
        outcomeOptions(Try.ok, (text) => Try.error(new Error(text))),
      ),
  ],
  [
    "Task",
    () =>
      Laws.monadError(Task.MonadError, {
        ...outcomeOptions(Task.pure, Task.error),
        observe: (m) => Task.run(m),
      }),
  ],
  ["closures with a state", () => Laws.monadState(Stateful, closureOptions)],
  ["closures with an environment", () => Laws.monadReader(Asking, readerOptions)],
  ["pairs with a log", () => Laws.monadWriter(Telling, { ...writerOptions, monoid: Monoids.string })],
  [
    "State",
    () =>
      Laws.monadState(Counter.MonadState, {
        arbitrary: (value) => value.map((a) => Counter.state((n) => [a, n + 1])),
        observe: Counter.run(0),
        state: fc.nat(),
      }),
  ],
  [
    "Reader",
    () =>
      Laws.monadReader(Reader.MonadReader, {
        arbitrary: (value) => readerOptions.arbitrary(value).map(Reader.asks),
        observe: Reader.run(0),
      }),
  ],
  [
    "Writer",
    () =>
      Laws.monadWriter(Cost.MonadWriter, {
        arbitrary: (value) => value.map(Cost.writer(2)),
        observe: Cost.run,
        log: fc.nat(9),
      }),
  ],
])("%s is lawful", async (_, laws) => expect(await broken(laws(), few)).toEqual([]));

const cores = {
  monadError: [Make.MonadError, remoteCore, remoteOptions],
  monadState: [Make.MonadState, { ...closureCore, ...stateCore }, closureOptions],
  monadReader: [Make.MonadReader, readerCore, readerOptions],
  monadWriter: [Make.MonadWriter, writerCore, writerOptions],
};

test.each([
  ["monadError", "orElse gets the error", { orElse: (m) => m }],
  [
    "monadError",
    "failing again changes nothing",
    { orElse: (m, f) => (m.state === "done" ? m : f(m.error)) },
  ],
  ["monadError", "catchTag agrees", { catchTag: (m, _, f) => remoteCore.orElse(m, f) }],
  ["monadError", "ensuring agrees", { ensuring: (m) => m }],
  ["monadError", "bracket agrees", { bracket: (acquire, use) => remoteCore.bind(acquire, use) }],
  ["monadError", "gen cleans up", { singleShot: true, gen: Remote.gen }],
  ["monadState", "get what was set", { set: () => closureCore.pure(undefined) }],
  ["monadState", "modify agrees", { modify: (f) => (state) => [undefined, f(f(state))] }],
  ["monadReader", "local changes what ask gives", { local: (m) => m }],
  ["monadReader", "asks agrees", { asks: (f) => () => f(-1) }],
  ["monadWriter", "listen changes nothing", { listen: ([a, log]) => [[a, log], ""] }],
  ["monadWriter", "pass rewrites a tell", { pass: ([[a], log]) => [a, log] }],
  ["monadWriter", "censor agrees", { censor: (m) => m }],
])("Laws.%s reports: %s", async (suite, law, mistake) => {
  const [make, core, options] = cores[suite];
  const laws = Laws[suite](make.viaPureAndBind({ ...core, ...mistake }), options);
  expect(await broken(laws.filter(({ name }) => name.includes(law)))).toHaveLength(1);
});

test.each(Object.values(cores))("a capability can be built by stages", (make, core) => {
  const Core = make.coreViaPureAndBind(core);
  const Operation = make.operation(Core);
  const M = make.via({
    Core,
    Operation,
    Infix: make.infix(Core, Operation),
    Syntax: make.syntax(Core, Operation),
  });
  expect(Object.keys(M)).toEqual(Object.keys(make.viaPureAndBind(core)));
});

describe("a MonadError", () => {
  const [done, failed] = [Remote.pure, Remote.error];

  test("leaves a third case as it is", () => {
    const f = vi.fn();
    for (const m of [
      Remote.catchTag(loading, "A", f),
      Remote.mapError(loading, f),
      Remote.tapError(loading, f),
      Remote.toResult(loading),
    ]) {
      expect(m).toBe(loading);
    }
    expect(f).not.toHaveBeenCalled();
  });

  test("catches one tag, and passes the others on", () => {
    const caught = Remote.catchTag("A", () => done(1));
    expect([{ _tag: "A" }, { _tag: "B" }, null].map((error) => caught(failed(error)))).toEqual([
      done(1),
      failed({ _tag: "B" }),
      failed(null),
    ]);
  });

  test("releases once, says how the use ended, and loses no error", () => {
    const release = vi.fn(() => done(0));
    expect(Remote.bracket(done("file"), () => failed("full"), release)).toEqual(failed("full"));
    expect(Remote.bracket(failed("busy"), done, release)).toEqual(failed("busy"));
    expect(release.mock.calls).toEqual([["file", Result.error("full")]]);
    expect(pipe(done(1), Remote.ensuring(failed("stuck")))).toEqual(failed("stuck"));
    expect(() => Remote.ensuring(failed("full"), failed("stuck"))).toThrow(
      expect.objectContaining({ errors: ["full", "stuck"] }),
    );
  });

  test.each([
    ["strict", Make.MonadError.viaPureAndBind({ ...remoteCore, singleShot: true }), (m) => m.error],
    ["lazy", Rewinding, (m) => m(0).error],
  ])("that is %s and singleShot runs every finally, steps and all", (_, M, errorOf) => {
    const seen = [];
    const block = M.genFn(function* ($, steps) {
      try {
        try {
          for (let step = 0; step < steps; step++) yield* $(M.pure(step));
          yield* $(M.error("first"));
        } finally {
          seen.push(yield* $(M.pure("inner")));
          yield* $(M.error("second"));
          seen.push("skipped");
        }
      } finally {
        seen.push(yield* $(M.pure("outer")));
      }
    });
    expect([errorOf(block(0)), errorOf(block(100))]).toEqual(["first", "first"]);
    expect(seen).toEqual(["inner", "outer", "inner", "outer"]);
  });

  test("names bad input", () => {
    expect(() => Remote.fromResult(done(1))).toThrow(
      "MonadError.fromResult(result): result must be a Result",
    );
    expect(() => Make.MonadError.overMonad(Closure, { error: failed })).toThrow(
      /^Make.MonadError.overMonad: .*lacks "orElse"/,
    );
    expect(() => Try.MonadError.error("text")).toThrow("must be an Error");
  });
});

describe("capabilities add up", () => {
  const { pure, bind, error, orElse, get, set } = Rewinding.Core;
  const additions = {
    error: (M, more?) => Make.MonadError.overMonad(M, { error, orElse, ...more }),
    state: (M, more?) => Make.MonadState.overMonad(M, { get, set, ...more }),
    plus: (M, more?) =>
      Make.MonadPlus.overMonad(M, { combine: (p, q) => orElse(p, () => q), neutral: error("none"), ...more }),
  };
  const Plain = Make.Monad.viaPureAndBind({ pure, bind, singleShot: true });

  test.each([
    "error state plus",
    "error plus state",
    "state error plus",
    "state plus error",
    "plus error state",
    "plus state error",
  ])("in the order %s", (order) => {
    const tailRec = vi.fn(Plain.tailRec);
    const M = order
      .split(" ")
      .reduce((had, name, index) => additions[name](had, index === 2 && { tailRec }), Plain);
    const tick = M.filter(
      M.state((n) => [n, n + 1]),
      (n) => n < 2,
    );
    let closed = false;
    const block = M.gen(function* ($) {
      try {
        yield* $(M.error("late"));
      } finally {
        closed = true;
      }
    });
    expect(M.product(M.many(tick), M.toResult(block))(0)).toEqual({
      value: [[0, 1], Result.error("late")],
      state: 2,
    });
    expect([closed, tailRec.mock.calls.length]).toEqual([true, 2]);
    expect(Object.keys(M.Core)).toEqual(expect.arrayContaining(["error", "get", "combine", "singleShot"]));
  });

  test("and members of the user's own come along", () => {
    const M = additions.state({ ...additions.error(Plain), mine: 1 });
    expect([M.mine, typeof M.catchTag, typeof M.Core.orElse]).toEqual([1, "function", "function"]);
  });
});
