import { Async } from "preface";
import { describe, expect, test, vi } from "vitest";
import { delay, pass, throwing, track, useFakeTime } from "../../../../../test/support/time.js";

useFakeTime();
const boom = new Error("boom");

describe("Async.lock", () => {
  test("each key has its own lock, shared between functions, and is forgotten when idle", async () => {
    const options = { mutex: Async.mutex(), key: (key) => key };
    const save = Async.lock(() => delay(10).then(throwing(boom)), options);
    const load = Async.lock((key) => delay(10, key), options);
    const calls = [save("__proto__"), load("__proto__"), load("constructor")].map(track);
    const locked = () => ["__proto__", "constructor"].map(options.mutex.isLocked);
    await pass(10);
    expect([calls, locked()]).toEqual([
      [{ error: boom }, {}, { value: "constructor" }],
      [true, false],
    ]);
    await pass(10);
    expect([calls[1], locked()]).toEqual([{ value: "__proto__" }, [false, false]]);
  });

  test.each([0, 1, 2, 3])(
    "B is cancelled %d promise turns after A ends: C gets the lock, and it ends free",
    async (turns) => {
      const mutex = Async.mutex();
      const controller = new AbortController();
      const held = delay(10);
      const job = Async.lock((name) => (name === "A" ? held : delay(10, name)), {
        mutex,
        signalOf: (_, signal) => signal,
      });
      let moment = held;
      for (let turn = 0; turn < turns; turn++) moment = moment.then();
      moment.then(() => controller.abort("stop"));
      const [, b, c] = [job("A"), job("B", controller.signal), job("C")].map(track);
      await pass(30);
      expect([b, c, mutex.isLocked()]).toEqual([{ error: "stop" }, { value: "C" }, false]);
    },
  );

  test("it is not re-entrant, and acquireTimeoutMs says so", async () => {
    const job = Async.lock((again) => again && job(false), { acquireTimeoutMs: 10 });
    const call = track(job(true));
    await pass(10);
    expect(call.error).toMatchObject({
      name: "TimeoutError",
      message: expect.stringContaining("not re-entrant"),
    });
    expect(await job(false)).toBe(false);
  });

  test("acquireTimeoutMs does not bound the work", async () => {
    const job = Async.lock((ms) => delay(ms, ms), { acquireTimeoutMs: 10 });
    const calls = [job(5), job(50)].map(track);
    await pass(55);
    expect(calls).toEqual([{ value: 5 }, { value: 50 }]);
  });
});

describe("Async.lockWith", () => {
  const stuck = new Error("stuck");
  const uses = [
    ["succeeds", () => 1, { value: 1 }],
    ["rejects", () => Promise.reject(boom), { error: boom }],
    ["throws", throwing(boom), { error: boom }],
    ["is cancelled", (controller) => controller.abort("stop"), { error: "stop" }],
  ];
  const call = (use, release) => {
    const controller = new AbortController();
    return track(
      Async.lockWith(() => use(controller), { acquire: () => "handle", release, signal: controller.signal })(
        "arg",
      ),
    );
  };

  test.each(uses)("when the work %s, release runs once and is awaited", async (_, use, expected) => {
    const release = vi.fn(() => delay(10));
    const state = call(use, release);
    await pass(9);
    expect(state).toEqual({});
    await pass(1);
    expect([state, release.mock.calls]).toEqual([expected, [["handle", "arg"]]]);
  });

  test.each(uses)("when the work %s and release fails, every error shows", async (_, use, { error }) => {
    const state = call(use, throwing(stuck));
    await pass();
    expect(state.error.errors ?? [state.error]).toEqual(error ? [error, stuck] : [stuck]);
  });

  test("a failed acquire runs nothing else", async () => {
    const later = vi.fn();
    const job = Async.lockWith(later, { acquire: throwing(boom), release: later, acquireTimeoutMs: 1e9 });
    await expect(job()).rejects.toBe(boom);
    expect(later).not.toHaveBeenCalled();
  });

  test("a lock that arrives after the timeout goes straight back", async () => {
    const [f, release, acquire] = [vi.fn(), vi.fn(), vi.fn(() => delay(20, "handle"))];
    const state = track(Async.lockWith(f, { acquire, release, acquireTimeoutMs: 10 })());
    await pass(10);
    expect(state.error).toBeInstanceOf(Async.TimeoutError);
    expect(acquire.mock.calls[0][0].reason).toBe(state.error);
    await pass(10);
    expect([f.mock.calls, release.mock.calls]).toEqual([[], [["handle"]]]);
  });
});
