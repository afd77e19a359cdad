import { Async, Task } from "preface";
import { describe, expect, test, vi } from "vitest";
import { pass, throwing, track, useFakeTime } from "../../../../../test/support/time.js";

useFakeTime();
const days = 24 * 60 * 60 * 1000;

describe.each([
  ["Async.retry", (f, options) => Async.retry(f, options)()],
  ["Task.retry", (f, options) => Task.run(Task.retry(Task.tryCatch(f), options))],
])("%s", (name, retry) => {
  /** The waits between the tries of work that always fails, with the number of the try. */
  async function waits(options) {
    const times = [];
    track(retry(() => throwing(times.push(performance.now()))(), options));
    await vi.runAllTimersAsync();
    return times.slice(1).map((time, index) => time - times[index]);
  }

  test.each([
    [{}, [100, 200]],
    [{ attempts: 1 }, []],
    [{ attempts: 5, delayMs: 10, factor: 3, maxDelayMs: 100 }, [10, 30, 90, 100]],
    [{ attempts: 2, delayMs: 30 * days }, [30 * days]],
    [
      { attempts: Infinity, factor: 1, when: (error, attempt) => error === attempt && attempt < 3 },
      [100, 100],
    ],
    [
      { attempts: 4, maxDelayMs: 300, delayFor: (error) => (error === 2 ? 5000 : undefined) },
      [100, 5000, 300],
    ],
  ])("with %o it waits %o", async (options, expected) => expect(await waits(options)).toEqual(expected));

  test("jitter cuts a random share off each wait", async () => {
    const random = vi.spyOn(Math, "random").mockReturnValue(0.5);
    const seen = [
      await waits({ jitter: 0.5 }),
      await waits({ jitter: true }),
      await waits({ jitter: false }),
    ];
    random.mockRestore();
    expect(seen).toEqual([
      [75, 150],
      [50, 100],
      [100, 200],
    ]);
  });

  test.each([
    ["attempts", 0],
    ["attempts", 1.5],
    ["delayMs", -1],
    ["delayMs", Number.NaN],
    ["factor", 0.5],
    ["maxDelayMs", -1],
    ["jitter", 2],
  ])("%s: %d is a RangeError", (option, value) => {
    expect(() => retry(String, { [option]: value })).toThrow(RangeError);
    expect(() => retry(String, { [option]: value })).toThrow(`${name}: ${option} must be`);
  });

  test("a throw in when, or a senseless wait from delayFor, ends the tries", async () => {
    await expect(retry(throwing("e"), { when: throwing("bug") })).rejects.toBe("bug");
    await expect(retry(throwing("e"), { delayFor: () => Number.NaN })).rejects.toThrow("what delayFor gives");
  });

  test("it stops at the first success", async () => {
    const f = vi.fn().mockImplementationOnce(throwing("e"));
    const call = track(retry(f, { attempts: 9 }));
    await pass(1000);
    expect([Object.keys(call), f.mock.calls.length]).toEqual([["value"], 2]);
  });
});
