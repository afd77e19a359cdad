import * as fc from "fast-check";
import { Async } from "preface";
import { describe, expect, test, vi } from "vitest";
import { delay, pass, track, useFakeTime } from "../../../../../test/support/time.js";

useFakeTime();

/** Work that notes when each call starts. */
function stamped() {
  const zero = performance.now();
  const starts = [];
  return { starts, f: (...args) => starts.push([performance.now() - zero, ...args]) };
}

describe("Async.limit", () => {
  test("calls start in order, each as soon as there is room", async () => {
    const { starts, f } = stamped();
    const job = Async.limit((ms) => delay(ms, f(ms)), 2);
    for (const ms of [30, 10, 11, 12, 1]) job(ms);
    await pass(40);
    expect(starts).toEqual([
      [0, 30],
      [0, 10],
      [10, 11],
      [21, 12],
      [30, 1],
    ]);
  });

  test("a newcomer does not pass a call whose turn has just come", async () => {
    const order = [];
    const job = Async.limit(async (name) => order.push(name), 2);
    await Promise.all([job("a").then(() => job("e")), job("b"), job("c"), job("d")]);
    expect(order).toEqual(["a", "b", "c", "d", "e"]);
  });

  test("a cancelled call keeps its place until its work ends", async () => {
    const { starts, f } = stamped();
    const job = Async.limit(() => delay(10, f()), { concurrency: 1, signalOf: (signal) => signal });
    const controller = new AbortController();
    const [first] = [track(job(controller.signal)), job()];
    controller.abort("stop");
    await pass();
    expect(first).toEqual({ error: "stop" });
    await pass(20);
    expect(starts).toEqual([[0], [10]]);
  });

  test("100,000 calls can wait, and be cancelled", async () => {
    const controller = new AbortController();
    const f = vi.fn((n) => n === 50_000 && controller.abort("stop"));
    const job = Async.limit(f, { concurrency: 16, signal: controller.signal });
    const ends = await Promise.allSettled(Array.from({ length: 100_000 }, (_, n) => job(n)));
    expect([f.mock.calls.length, ends[0].status, ends.at(-1).reason]).toEqual([50_001, "fulfilled", "stop"]);
  });

  test.each([0, -1, 1.5, Number.NaN])("a concurrency of %d is a RangeError", (n) =>
    expect(() => Async.limit(String, n)).toThrow(RangeError),
  );

  test("the concurrency cannot be left out", () =>
    expect(() => Async.limit(String)).toThrow("concurrency must be"));
});

test.each([
  ["limit", { concurrency: 1 }],
  ["rateLimit", { windowMs: 10, maxCalls: 1 }],
  ["lock", {}],
])(
  "Async.%s refuses a call past maxQueue at once, and a cancelled call makes room",
  async (name, options) => {
    const controller = new AbortController();
    const job = Async[name](() => delay(10, 1), { ...options, maxQueue: 1, signalOf: (signal) => signal });
    const calls = [job(), job(controller.signal), job()].map(track);
    controller.abort("stop");
    calls.push(track(job()));
    await pass();
    expect(calls[2].error).toBeInstanceOf(Async.QueueFullError);
    await pass(20);
    expect(calls).toMatchObject([
      { value: 1 },
      { error: "stop" },
      { error: { name: "QueueFullError" } },
      { value: 1 },
    ]);
  },
);

describe("Async.rateLimit", () => {
  test("bursts on either side of an edge do not share a window", async () => {
    const { starts, f } = stamped();
    const job = Async.rateLimit(f, { windowMs: 100, maxCalls: 3 });
    job();
    await pass(99);
    for (let i = 0; i < 2; i++) job();
    await pass(2);
    for (let i = 0; i < 3; i++) job();
    await pass(200);
    expect(starts.flat()).toEqual([0, 99, 99, 101, 199, 199]);
  });

  test("no window holds too much, the order is kept, and no call waits longer than it must", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(60), fc.nat(10)), { maxLength: 25, size: "max" }),
        async (arrivals) => {
          const { starts, f } = stamped();
          const job = Async.rateLimit(f, {
            windowMs: 100,
            maxCalls: 4,
            maxWeight: 10,
            weight: (weight) => weight,
          });
          const expected = [];
          const fits = (at, weight) => {
            const held = expected.filter(([time]) => time > at - 100);
            return held.length < 4 && held.reduce((sum, [, other]) => sum + other, weight) <= 10;
          };
          let now = 0;
          for (const [gap, weight] of arrivals) {
            await pass(gap);
            job(weight);
            now += gap;
            let at = Math.max(now, expected.at(-1)?.[0] ?? 0);
            while (!fits(at, weight)) at++;
            expected.push([at, weight]);
          }
          await vi.runAllTimersAsync();
          expect(starts).toEqual(expected);
        },
      ),
    ));

  test("a call that could never fit is refused at once, and costs nothing", async () => {
    const job = Async.rateLimit(String, { windowMs: 100, maxWeight: 10, weight: (n) => n });
    await expect(job(11)).rejects.toMatchObject({ name: "TooHeavyError", weight: 11, maxWeight: 10 });
    await expect(job(-1)).rejects.toThrow(RangeError);
    expect(await job(10)).toBe("10");
  });

  test("when a heavy call is cancelled, a light one behind it starts at once", async () => {
    const controller = new AbortController();
    const job = Async.rateLimit(String, {
      windowMs: 100,
      maxWeight: 10,
      weight: (n) => n,
      signalOf: (_, signal) => signal,
    });
    const calls = [job(5), job(10, controller.signal), job(1)].map(track);
    controller.abort("stop");
    await pass();
    expect(calls).toEqual([{ value: "5" }, { error: "stop" }, { value: "1" }]);
  });

  test("setting the date does not open the window", async () => {
    const { starts, f } = stamped();
    const job = Async.rateLimit(f, { windowMs: 100, maxCalls: 1 });
    job();
    vi.setSystemTime(Date.now() + 1e9);
    job();
    await pass(100);
    expect(starts.flat()).toEqual([0, 100]);
  });

  test("it needs a window and a limit", () => {
    expect(() => Async.rateLimit(String, { maxCalls: 1 })).toThrow("windowMs must be");
    expect(() => Async.rateLimit(String, { windowMs: 1 })).toThrow("give maxCalls, maxWeight or both");
  });
});

test("a caller gets a promise of its own, so a rejection that it ignores is still reported", async () => {
  const work = Promise.resolve(1);
  const call = Async.limit(() => work, 1)();
  expect(call).not.toBe(work);
  expect(await call).toBe(1);
});

describe("weights that are fractions", () => {
  /** When each call starts, in windows of 100 ms. */
  async function startsOf(maxWeight, weights) {
    const { starts, f } = stamped();
    const job = Async.rateLimit(() => f(), { windowMs: 100, maxWeight, weight: (n) => n });
    for (const weight of weights) job(weight);
    await vi.runAllTimersAsync();
    return starts.flat();
  }

  test.each([
    [0.3, [0.1, 0.1, 0.1, 0.1], [0, 0, 0, 100]],
    [0.3, [0.1 + 0.2, 1e-12], [0, 100]],
    [3e-20, [1e-20, 1e-20, 1e-20, 1e-20], [0, 0, 0, 100]],
    [2 ** 53, [2 ** 53 - 1, 1, 1], [0, 0, 100]],
    [Infinity, [1e308, 1e308, 1e308], [0, 0, 0]],
  ])("under %d, %j start at %j", async (maxWeight, weights, times) =>
    expect(await startsOf(maxWeight, weights)).toEqual(times),
  );

  test("fill a window as whole numbers do", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.nat(30), { maxLength: 30, size: "max" }), async (cents) => {
        expect(
          await startsOf(
            0.3,
            cents.map((n) => n / 100),
          ),
        ).toEqual(await startsOf(30, cents));
      }),
    ));

  test("do not drift, however many there are", async () => {
    const times = await startsOf(30, Array(3001).fill(0.01));
    expect(times.slice(-2)).toEqual([0, 100]);
  });
});

test.each([undefined, new AbortController().signal])(
  "a call that waits keeps its this and its arguments (%#)",
  async (signal) => {
    const job = Async.limit(
      function (...args) {
        return [this, args];
      },
      { concurrency: 1, signal },
    );
    const lists = [[0], [], [undefined], [[]], [[1, 2]], [1, 2], [Promise.resolve()]];
    const ends = await Promise.all(lists.map((args, self) => job.apply(self, args)));
    expect(ends).toStrictEqual(lists.map((args, self) => [self, args]));
  },
);
