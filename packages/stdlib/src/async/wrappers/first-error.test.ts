import { Async, Task } from "preface";
import { describe, expect, test, vi } from "vitest";
import { delay, pass, throwing, track, useFakeTime } from "../../../../../test/support/time.js";

// This also fails any test that leaves an unhandled rejection.
useFakeTime();
const boom = new Error("boom");

describe.each([
  ["Async", (options) => Async.retry(throwing(boom), options)()],
  ["Task", (options) => Task.run(Task.retry(Task.error(boom), options))],
])("%s.retry", (_, retry) => {
  test.each([-5, Number.NaN, "5", null])(
    "keeps the error as the cause, when delayFor gives %o",
    async (ms) => {
      const { message, cause } = await retry({ delayFor: () => ms }).catch((error) => error);
      expect(message).toContain("what delayFor gives must be");
      expect(cause).toBe(boom);
    },
  );

  test.each(["when", "delayFor"])("lets what %s throws out as itself", (option) => {
    const own = new Error("own");
    return expect(retry({ [option]: throwing(own) })).rejects.toBe(own);
  });
});

describe("Async.lockWith", () => {
  /** The work takes 10 ms and the release 10 more. The two signals abort at `ms`, one after the other. */
  async function abortedAt(ms, work, release = () => {}) {
    const [all, one] = [new AbortController(), new AbortController()];
    const locked = Async.lockWith(() => delay(10).then(work), {
      acquire: () => 0,
      release: () => delay(10).then(release),
      signal: all.signal,
      signalOf: () => one.signal,
    });
    const call = track(locked());
    await pass(ms);
    one.abort("first");
    all.abort("second");
    await pass(20);
    return call.error;
  }

  test.each([5, 15])("rejects with the first of two reasons, at %d ms", async (ms) =>
    expect(await abortedAt(ms, () => 1)).toBe("first"),
  );

  test("rejects with a failure that came before the abort", async () =>
    expect(await abortedAt(15, throwing(boom))).toBe(boom));

  test("still shows a release that fails", async () =>
    expect((await abortedAt(5, () => 1, throwing(boom))).errors).toEqual(["first", boom]));
});

describe("Async.batch leaves no rejection unhandled", () => {
  const rejected = () => Promise.reject(boom);

  test.each([
    ["too short an array", () => [rejected()], "TypeError"],
    ["too long an array", () => [1, 2, rejected()], "TypeError"],
    ["a Set", () => new Set([rejected()]), "TypeError"],
    ["a Map with a spare key", () => new Map([[9, rejected()]]), "MissingKeyError"],
    ["a record with spare keys", () => ({ 9: rejected(), [Symbol()]: rejected() }), "MissingKeyError"],
  ])("in %s", async (_, run, name) => {
    const calls = [1, 2].map(Async.batch(run)).map(track);
    await pass();
    expect(calls).toMatchObject([{ error: { name } }, { error: { name } }]);
  });

  test("and starts no lazy output that nobody asked for", async () => {
    const start = vi.fn();
    // biome-ignore lint/suspicious/noThenProperty: a query builder is such a thenable
    const reply = Object.defineProperty({ 1: "a", 2: { then: start } }, 3, { get: start, enumerable: true });
    const call = track(Async.batch(() => reply)(1));
    await pass();
    expect([call, start.mock.calls]).toEqual([{ value: "a" }, []]);
  });
});
