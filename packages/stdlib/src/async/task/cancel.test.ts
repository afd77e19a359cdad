import { Async, Result, Task } from "preface";
import { describe, expect, test, vi } from "vitest";
import {
  delay,
  listenersOn,
  never,
  pass,
  throwing,
  track,
  useFakeTime,
} from "../../../../../test/support/time.js";

useFakeTime();
const boom = new Error("boom");
const stuck = new Error("stuck");

/** Starts a run that can be cancelled with the reason "stop". */
function start(task) {
  const controller = new AbortController();
  const { signal } = controller;
  return { run: track(Task.run(task, { signal })), signal, cancel: () => controller.abort("stop") };
}

const slowly = (f) => Task.bind(Task.sleep(10), () => Task.sync(f));

test("a signal that has aborted already starts nothing", async () => {
  const f = vi.fn();
  await expect(Task.run(Task.sync(f), { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  expect(f).not.toHaveBeenCalled();
});

test.each([
  ["a long sleep", Task.sleep(1e12)],
  ["a backoff", Task.retry(Task.error("e"), { delayMs: 1e9 })],
  ["a timeout", Task.timeout(Task.fromPromise(never), 1e9)],
  ["a race", Task.race([Task.sleep(1e9), Task.sleep(1e9)])],
  ["a queue of Tasks", Task.traverse([1e9, 1e9, 1e9], Task.sleep, { concurrency: 2 })],
  ["error handlers", Task.toResult(Task.orElse(Task.sleep(1e9), Task.pure))],
])("an abort during %s settles at once, and leaves no timer or listener", async (_, task) => {
  const { run, signal, cancel } = start(task);
  await pass();
  cancel();
  await pass();
  expect([run, listenersOn(signal), vi.getTimerCount()]).toEqual([{ error: "stop" }, 0, 0]);
});

test("cancelling one run does not touch another", async () => {
  const task = slowly(() => 1);
  const [first, second] = [start(task), start(task)];
  first.cancel();
  await pass(10);
  expect([first.run, second.run, listenersOn(second.signal)]).toEqual([
    { error: "stop" },
    { value: Result.ok(1) },
    0,
  ]);
});

test("many runs share one listener on their signal", async () => {
  const controller = new AbortController();
  const runs = Array.from({ length: 50 }, () =>
    track(Task.run(Task.sleep(9), { signal: controller.signal })),
  );
  expect(listenersOn(controller.signal)).toBe(1);
  controller.abort("stop");
  await pass();
  expect(runs).toEqual(Array(50).fill({ error: "stop" }));
});

test.each([
  ["names it", (f) => (signal) => f(signal)],
  ["is wrapped", (f) => Async.limit(f, 1)],
])(
  "a callback that %s gets a signal with the reason, and its clean-up gets a fresh one",
  async (_, shape) => {
    const signals = [];
    const step = Task.fromPromise(shape((signal) => delay(10, signals.push(signal))));
    const { run, cancel } = start(Task.ensuring(step, step));
    cancel();
    await pass(20);
    expect([run, signals.map(({ reason }) => reason)]).toEqual([{ error: "stop" }, ["stop", undefined]]);
  },
);

test("a promise that was walked away from cannot answer for the clean-up's", async () => {
  const seen = vi.fn();
  const cleanUp = Task.map(
    Task.fromPromise(() => delay(10, "own")),
    seen,
  );
  start(
    Task.ensuring(
      Task.fromPromise(() => delay(5, "stale")),
      cleanUp,
    ),
  ).cancel();
  await pass(10);
  expect(seen.mock.calls).toEqual([["own"]]);
});

test.each([
  ["sync", Task.sync],
  ["fromPromise", Task.fromPromise],
])("an abort from inside %s stops the very next step, in every branch", async (_, lift) => {
  const controller = new AbortController();
  const later = vi.fn();
  const branches = [
    Task.map(
      lift(() => controller.abort("stop")),
      later,
    ),
    Task.sync(later),
    Task.sync(later),
  ];
  await expect(Task.run(Task.all(branches, { concurrency: 2 }), { signal: controller.signal })).rejects.toBe(
    "stop",
  );
  expect(later).not.toHaveBeenCalled();
});

test("a cancelled block runs both Tasks of its finally, and neither its catch nor the next line", async () => {
  const log = [];
  const { run, cancel } = start(
    Task.gen(function* ($) {
      try {
        yield* $(Task.sleep(1e9));
      } catch {
        log.push("caught");
      } finally {
        yield* $(slowly(() => log.push("first")));
        yield* $(
          Task.timeout(
            slowly(() => log.push("second")),
            99,
          ),
        );
      }
      log.push("after");
    }),
  );
  cancel();
  await pass(19);
  expect(run).toEqual({});
  await pass(1);
  expect([run, log]).toEqual([{ error: "stop" }, ["first", "second"]]);
});

describe.each([
  [
    "bracket",
    (use, release) =>
      Task.bracket(
        Task.pure(0),
        () => use,
        () => release,
      ),
  ],
  ["ensuring", Task.ensuring],
  [
    "finally",
    (use, release) =>
      Task.gen(function* ($) {
        try {
          return yield* $(use);
        } finally {
          yield* $(release);
        }
      }),
  ],
])("%s", (name, guard) => {
  const uses = [
    ["succeeds", Task.pure(1), { value: Result.ok(1) }, undefined],
    ["fails", Task.error("e"), { value: Result.error("e") }, "e"],
    ["throws", Task.sync(throwing(boom)), { error: boom }, boom],
    ["is cancelled", Task.sleep(1e9), { error: "stop" }, "stop"],
  ];
  const finish = async (how, task) => {
    const { run, cancel } = start(task);
    if (how === "is cancelled") cancel();
    await pass(9);
    expect(run).toEqual({});
    await pass(1);
    return run;
  };

  test.each(uses)("when the use %s, the release runs once and is awaited", async (how, use, expected) => {
    const release = vi.fn();
    expect(await finish(how, guard(use, slowly(release)))).toEqual(expected);
    expect(release).toHaveBeenCalledOnce();
  });

  // A throw in a finally replaces an earlier throw: that is the language's rule, and it holds in a block too.
  const shown = uses.filter(([how]) => name !== "finally" || how !== "throws");
  test.each(shown)(
    "when the use %s and the release throws, every error shows",
    async (how, use, _, first) => {
      const { error } = await finish(how, guard(use, slowly(throwing(stuck))));
      expect(error.errors ?? [error]).toEqual(first ? [first, stuck] : [stuck]);
    },
  );

  test("a release that fails after a success is the Task's failure", async () =>
    expect(await Task.run(guard(Task.pure(1), Task.error("close")))).toEqual(Result.error("close")));
});

test("a cancellation waits for the acquire, skips the use, and releases", async () => {
  const [use, release] = [vi.fn(), vi.fn(Task.pure)];
  const { run, cancel } = start(
    Task.bracket(
      slowly(() => "file"),
      use,
      release,
    ),
  );
  cancel();
  await pass(10);
  expect([run, use.mock.calls, release.mock.calls]).toEqual([
    { error: "stop" },
    [],
    [["file", { _tag: "Cancelled" }]],
  ]);
});

test("a cancellation does not cut a release short, nor a bracket inside it", async () => {
  const log = [];
  const note = (text) => slowly(() => log.push(text));
  const { run, cancel } = start(Task.ensuring(Task.pure(1), Task.ensuring(note("flush"), note("close"))));
  cancel();
  await pass(20);
  expect([run, log]).toEqual([{ error: "stop" }, ["flush", "close"]]);
});

test.each([
  ["timeout", (task) => Task.timeout(task, 0)],
  ["race", (task) => Task.race([task, Task.error("e")])],
  ["all", (task) => Task.Parallel.all([task, Task.error("e")])],
])("%s waits for the clean-up of what it cancels, and does not hide its fault", async (_, beat) => {
  const [clean, faulty] = [() => 0, throwing(stuck)].map((f) =>
    track(Task.run(beat(Task.ensuring(Task.sleep(1e9), slowly(f))))),
  );
  await pass(9);
  expect([clean, faulty]).toEqual([{}, {}]);
  await pass(1);
  expect(faulty.error.errors).toEqual([clean.value.error, stuck]);
});

test.each([
  ["names it", (f) => (signal) => f(signal)],
  ["is under Async.retry", (f) => Async.retry(f)],
  [
    "has a default for it",
    (f) =>
      (signal = undefined) =>
        f(signal),
  ],
  ["is bound", (f) => ((...args) => f(...args)).bind(undefined)],
  ["reads its arguments", (f) => new Function("f", "return function () { return f(arguments[0]) }")(f)],
  [
    "is a method named async",
    (f) => new Function("f", "return { async() { return f(arguments[0]) } }")(f).async,
  ],
])("the signal of a callback that %s covers its own step alone", async (_, shape) => {
  const signals = [];
  const listen = (signal) => {
    signal.addEventListener("abort", () => {});
    return delay(10, signals.push(signal));
  };
  const step = Task.fromPromise(shape(listen));
  const { cancel } = start(Task.all([step, step, step]));
  await pass(25);
  expect(signals.map(listenersOn)).toEqual([1, 1, 1]);
  cancel();
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false, true]);
  await pass(5);
});

test("a tap that cancels its own run leaves no rejection unhandled", async () => {
  const controller = new AbortController();
  const task = Task.tap(Task.pure(1), async () => {
    controller.abort("stop");
    throw boom;
  });
  await expect(Task.run(task, { signal: controller.signal })).rejects.toBe("stop");
});
