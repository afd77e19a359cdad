import { AsyncLocalStorage } from "node:async_hooks";
import { Async, pipe } from "preface";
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
const days = 24 * 60 * 60 * 1000;
const free = { acquire: () => {}, release: () => {} };

describe.each([
  ["limit", { concurrency: 1 }],
  ["rateLimit", { windowMs: 5, maxCalls: 1 }],
  ["retry", { attempts: 1 }],
  ["timeout", { ms: 1e9 }],
  ["lock", {}],
  ["lockWith", free],
  ["batch", { maxSize: 1 }],
])("Async.%s", (name, options) => {
  const work = (f) => (name === "batch" ? (inputs) => inputs.map((input) => f(input)) : f);
  const wrap = (f, more) => Async[name](work(f), { ...options, ...more });

  test("a plain value and a synchronous throw become promises, in both forms", async () => {
    const f = (n) => (n === 1 ? throwing(boom)() : n);
    for (const wrapped of [wrap(f), Async[name](options)(work(f))]) {
      const calls = [1, 2, undefined].map((n) => track(wrapped(n)));
      await pass(10);
      expect(calls).toStrictEqual([{ error: boom }, { value: 2 }, { value: undefined }]);
    }
  });

  test("signal cancels the running calls, the waiting ones, and those to come", async () => {
    const controller = new AbortController();
    const f = vi.fn(
      () => new Promise((_, reject) => controller.signal.addEventListener("abort", reject, { once: true })),
    );
    const wrapped = wrap(f, { signal: controller.signal });
    const calls = [track(wrapped()), track(wrapped())];
    await pass();
    const started = f.mock.calls.length;
    controller.abort("stop");
    calls.push(track(wrapped()));
    await pass();
    expect([calls, listenersOn(controller.signal), vi.getTimerCount()]).toEqual([
      Array(3).fill({ error: "stop" }),
      0,
      0,
    ]);
    await pass(100);
    expect(f).toHaveBeenCalledTimes(started);
  });

  test("signalOf cancels one call alone, and no listener outlives a call", async () => {
    const [shared, ...own] = Array.from({ length: 4 }, () => new AbortController());
    const wrapped = wrap(() => delay(5, "done"), { signal: shared.signal, signalOf: (signal) => signal });
    const calls = [...own.map(({ signal }) => signal), undefined].map((signal) => track(wrapped(signal)));
    expect(listenersOn(shared.signal)).toBe(1);
    own[1].abort("stop");
    await pass(20);
    expect(calls).toEqual([{ value: "done" }, { error: "stop" }, { value: "done" }, { value: "done" }]);
    expect([shared, ...own].map(({ signal }) => listenersOn(signal))).toEqual([0, 0, 0, 0]);
  });

  test("a bad signalOf rejects, and does not throw", async () => {
    await expect(wrap(String, { signalOf: throwing(boom) })()).rejects.toBe(boom);
    await expect(wrap(String, { signalOf: () => 1 })()).rejects.toThrow(
      "what signalOf gives must be an AbortSignal",
    );
  });

  test("bad options are named", () => {
    expect(() => wrap(String, { singal: 1 })).toThrow(`Async.${name}: there is no option "singal"`);
    expect(() => wrap(String, { signal: new AbortController() })).toThrow("signal must be an AbortSignal");
    expect(() => Async[name](Promise.resolve(), options)).toThrow("f must be a function, but got a promise");
  });

  if (name === "batch") return;

  test("this and the arguments pass through", async () => {
    const f = vi.fn();
    const owner = { method: wrap(f) };
    await owner.method(1, undefined, 3);
    expect([f.mock.contexts, f.mock.calls]).toEqual([[owner], [[1, undefined, 3]]]);
  });

  test("each job sees its own caller's AsyncLocalStorage", async () => {
    const storage = new AsyncLocalStorage();
    const wrapped = wrap(() => delay(1, storage.getStore()));
    const calls = ["a", "b", "c"].map((store) => track(storage.run(store, wrapped)));
    await pass(20);
    storage.disable();
    expect(calls.map(({ value }) => value)).toEqual(["a", "b", "c"]);
  });
});

describe.each([
  ["ms", (ms) => Async.timeout(never, ms)()],
  ["acquireTimeoutMs", (ms) => Async.lockWith(String, { ...free, acquire: never, acquireTimeoutMs: ms })()],
  [
    "acquireTimeoutMs",
    (ms) => {
      const locked = Async.lock(never, { acquireTimeoutMs: ms });
      locked();
      return locked();
    },
  ],
  ["waitMs", (ms) => Async.batch(throwing(boom), { waitMs: ms })()],
])("the wait %s (case %#)", (option, wait) => {
  test("of 30 days and of Infinity is as long as asked", async () => {
    const [month, endless] = [track(wait(30 * days)), track(wait(Infinity))];
    await pass(30 * days - 1);
    expect(month).toEqual({});
    await pass(1);
    expect([month, endless]).toEqual([{ error: expect.any(Error) }, {}]);
  });

  test.each([Number.NaN, -1])("of %d is a RangeError", (ms) => {
    expect(() => wait(ms)).toThrow(RangeError);
    expect(() => wait(ms)).toThrow(`${option} must be`);
  });
});

test("an abort during a backoff settles at once, and nothing is tried again", async () => {
  const controller = new AbortController();
  const f = vi.fn(throwing(boom));
  const call = track(Async.retry(f, { delayMs: 1e9, signal: controller.signal })());
  await pass();
  controller.abort("stop");
  await pass();
  expect([call, f.mock.calls.length, listenersOn(controller.signal)]).toEqual([{ error: "stop" }, 1, 0]);
});

describe("Async.timeout", () => {
  test("work that rejects after its timeout gives one timeout error", async () => {
    const call = track(Async.timeout(() => delay(20).then(throwing(boom)), 10)());
    await pass(20);
    expect(call.error).toBeInstanceOf(Async.TimeoutError);
  });

  test("a slow fallback is not overtaken by the late work", async () => {
    const call = track(
      Async.timeout(() => delay(15, "late"), { ms: 10, fallback: (id) => delay(10, id) })(7),
    );
    await pass(20);
    expect(call).toEqual({ value: 7 });
  });

  test("withSignal stops the work on a timeout and on an abort, but not after a success", async () => {
    const f = vi.fn((ms) => (ms ? delay(ms) : never()));
    const timed = Async.timeout(f, {
      ms: 10,
      withSignal: (signal, ms) => [ms, signal],
      signalOf: (_, signal) => signal,
    });
    const controller = new AbortController();
    const [late] = [timed(0), timed(0, controller.signal), timed(5)].map(track);
    controller.abort("stop");
    await pass(10);
    expect(f.mock.calls.map(([, signal]) => signal.reason)).toEqual([late.error, "stop", undefined]);
    expect(late.error.ms).toBe(10);
  });

  test("withSignal must give an array", () =>
    expect(Async.timeout(String, { ms: 1, withSignal: (signal) => signal })()).rejects.toThrow(
      "must be an array",
    ));

  test("without withSignal, a limiter around it frees its place while the work goes on", async () => {
    const f = vi.fn(never);
    const wrapped = pipe(f, Async.timeout(10), Async.limit(1));
    const calls = [track(wrapped()), track(wrapped())];
    await pass(10);
    expect([f.mock.calls.length, calls[1]]).toEqual([2, {}]);
    await pass(10);
  });
});
