import { Async } from "preface";
import { expect, test, vi } from "vitest";
import { pass, throwing, track, useFakeTime } from "../../../../../test/support/time.js";

useFakeTime();
const boom = new Error("boom");

async function answers(run, inputs, options) {
  const one = Async.batch(run, options);
  const calls = inputs.map((input) => track(one(input)));
  await pass();
  return calls;
}

test.each([
  [{}, [[1, 2, 3, 4, 4]]],
  [{ maxSize: 2 }, [[1, 2], [3, 4], [4]]],
  [
    { groupBy: (n) => n % 2 },
    [
      [1, 3],
      [2, 4, 4],
    ],
  ],
  [
    { ready: (inputs) => inputs.reduce((a, b) => a + b) >= 6 },
    [
      [1, 2, 3],
      [4, 4],
    ],
  ],
])("with %o the batches are %j", async (options, batches) => {
  const run = vi.fn((inputs) => inputs.map((n) => -n));
  const calls = await answers(run, [1, 2, 3, 4, 4], options);
  expect([run.mock.calls.flat(), calls.map(({ value }) => value)]).toEqual([batches, [-1, -2, -3, -4, -4]]);
});

test("the wait counts from a batch's first call", async () => {
  const run = vi.fn((inputs) => inputs);
  const one = Async.batch(run, { waitMs: 10 });
  for (const n of [1, 2, 3, 4]) {
    one(n);
    await pass(6);
  }
  expect(run.mock.calls.flat()).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test.each([
  ["a Map", (entries) => new Map(entries)],
  ["a record", Object.fromEntries],
])("in %s, a key that fails, is missing or holds an Error affects only its own caller", async (_, reply) => {
  const run = () =>
    reply([
      ["fails", Promise.reject(boom)],
      ["error", boom],
      ["__proto__", 1],
      ["empty", undefined],
    ]);
  expect(await answers(run, ["fails", "constructor", "error", "__proto__", "empty"])).toStrictEqual([
    { error: boom },
    { error: new Async.MissingKeyError("constructor") },
    { value: boom },
    { value: 1 },
    { value: undefined },
  ]);
});

test("by position too, one failure affects only its own caller", async () =>
  expect(await answers(() => [Promise.reject(boom), boom, 3], [1, 2, 3])).toEqual([
    { error: boom },
    { value: boom },
    { value: 3 },
  ]));

test("key finds an object's output, which a record could not tell apart", async () => {
  expect(await answers(() => ({ 7: "Ada" }), [{ id: 7 }], { key: ({ id }) => id })).toEqual([
    { value: "Ada" },
  ]);
  expect(await answers(([user]) => ({ [user]: "Ada" }), [{ id: 7 }])).toMatchObject([
    { error: { name: "MissingKeyError" } },
  ]);
});

test.each([
  ["boom", throwing(boom)],
  ["1 outputs for 2 inputs", () => [1]],
  ["must give an array, a Map or a record", () => undefined],
])("a reply that cannot be shared out fails all its callers: %s", async (text, run) =>
  expect(await answers(run, [1, 2])).toMatchObject(
    Array(2).fill({ error: { message: expect.stringContaining(text) } }),
  ),
);

test.each(["groupBy", "key", "ready"])("a throw in %s fails that call alone", async (option) => {
  const picky = (given) => ([given].flat().includes(2) ? throwing(boom)() : false);
  const run = vi.fn((inputs) => inputs);
  expect(await answers(run, [1, 2, 3], { [option]: picky })).toEqual([
    { value: 1 },
    { error: boom },
    { value: 3 },
  ]);
  expect(run.mock.calls).toEqual([[[1, 3]]]);
});

test("a cancelled input is not sent, and an emptied batch keeps no timer", async () => {
  const run = vi.fn((inputs) => inputs);
  const one = Async.batch(run, {
    waitMs: 10,
    groupBy: ({ group }) => group,
    signalOf: ({ signal }) => signal,
  });
  const controller = new AbortController();
  const { signal } = controller;
  const calls = [{ group: 1, signal }, { group: 1 }, { group: 2, signal }].map((input) => track(one(input)));
  controller.abort("stop");
  expect(vi.getTimerCount()).toBe(1);
  await pass(10);
  expect(calls).toEqual([{ error: "stop" }, { value: { group: 1 } }, { error: "stop" }]);
  expect(run.mock.calls).toEqual([[[{ group: 1 }]]]);
});
