import * as fc from "fast-check";
import { Option, Pipeline } from "preface";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const items = fc.array(fc.integer({ min: -3, max: 3 }));
const number = fc.integer({ min: -3, max: 3 });
const even = (n) => n % 2 === 0;
const twice = (n) => n * 2;
const below = (n) => n < 0;
const alone = (f) => (a) => f(a);

/** Each function: its input, its callbacks, its other arguments, and the same job in plain JavaScript. */
const twoFormed = {
  map: [items, [twice], (f) => [f], (xs, f) => xs.map(alone(f))],
  flatMap: [items, [(n) => (even(n) ? [n, [n]] : [])], (f) => [f], (xs, f) => xs.flatMap(alone(f))],
  filter: [items, [even], (f) => [f], (xs, f) => xs.filter(alone(f))],
  find: [items, [even], (f) => [f], (xs, f) => Option.fromNullable(xs.find(alone(f)))],
  some: [items, [even], (f) => [f], (xs, f) => xs.some(alone(f))],
  every: [items, [even], (f) => [f], (xs, f) => xs.every(alone(f))],
  reduce: [
    items,
    [(on, n) => on !== even(n)],
    (f) => [true, f],
    (xs, f) => xs.reduce((on, n) => f(on, n), true),
  ],
  tap: [number, [twice], (f) => [f], (n, f) => [f(n), n][1]],
  pairWith: [number, [twice], (f) => [f], (n, f) => [n, f(n)]],
  assert: [number, [Number.isInteger], (f) => [f, "whole"], (n, f) => f(n) && n],
  ifElse: [number, [even, twice, String], (...fs) => fs, (n, p, f, g) => (p(n) ? f(n) : g(n))],
  when: [number, [even, String], (...fs) => fs, (n, p, f) => (p(n) ? f(n) : n)],
  unless: [number, [even, String], (...fs) => fs, (n, p, f) => (p(n) ? n : f(n))],
  cond: [
    number,
    [below, twice, Number.isInteger, String],
    (p, f, q, g) => [
      [
        [p, f],
        [q, g],
      ],
    ],
    (n, p, f, q, g) => (p(n) ? f(n) : q(n) && g(n)),
  ],
};

const jobs = [
  ...Object.entries(twoFormed).flatMap(([name, [input, callbacks, args, plain]]) => [
    [name, input, callbacks, (value, ...fs) => Pipeline[name](value, ...args(...fs)), plain],
    [
      `${name}, data last`,
      input,
      callbacks,
      (value, ...fs) => Pipeline[name](...args(...fs))(value, "extra"),
      plain,
    ],
  ]),
  ["juxt", number, [twice, even], (n, ...fs) => Pipeline.juxt(...fs)(n, "extra"), (n, f, g) => [f(n), g(n)]],
  [
    "stack",
    fc.tuple(number, number),
    [twice, even],
    (xs, ...fs) => Pipeline.stack(...fs)(xs),
    ([a, b], f, g) => [f(a), g(b)],
  ],
  ["before", number, [twice, Math.max], (n, f, g) => Pipeline.before(f, g)(n, 0), (n, f, g) => f(g(n, 0))],
  ["after", number, [Math.max, twice], (n, f, g) => Pipeline.after(g)(f)(n, 0), (n, f, g) => g(f(n, 0))],
];

/** Callbacks that note their calls and their ends. `waits` says which calls, counted from 0, give a promise. */
function noting(callbacks, waits) {
  const notes = { events: [], calls: 0, waited: false };
  notes.callbacks = callbacks.map((f, which) => (...args) => {
    notes.events.push([which, ...args]);
    const end = () => notes.events.push("end") && f(...args);
    if (!waits[notes.calls++]) return end();
    notes.waited = true;
    return Promise.resolve().then(end);
  });
  return notes;
}

test.each(jobs)(
  "%s makes the calls of plain code, whichever are async",
  async (_name, input, callbacks, ours, plain) => {
    await fc.assert(
      fc.asyncProperty(input, fc.array(fc.boolean()), async (value, waits) => {
        const [actual, expected] = [noting(callbacks, waits), noting(callbacks, [])];
        const result = ours(Object.freeze(value), ...actual.callbacks);
        expect(await result).toEqual(plain(value, ...expected.callbacks));
        expect(actual.events).toEqual(expected.events);
        expect(result instanceof Promise).toBe(actual.waited);
      }),
    );
  },
);

test("an async callback that goes uncalled makes no promise", () => {
  const f = async () => true;
  expect([Pipeline.map([], f), Pipeline.every([], f), Pipeline.when(1, even, f)]).toEqual([[], true, 1]);
});

describe("on lists", () => {
  test("a rejection stops the pass, and arrives as it is", async () => {
    const error = new Error("second");
    const f = vi.fn().mockResolvedValueOnce(1).mockRejectedValueOnce(error);
    await expect(Pipeline.map([1, 2, 3], f)).rejects.toBe(error);
    expect(f).toHaveBeenCalledTimes(2);
  });

  test("changing the array during a wait changes nothing", async () => {
    const queue = [1, 2];
    const doubled = Pipeline.map(queue, async (n) => n * 2);
    queue.length = 0;
    expect(await doubled).toEqual([2, 4]);
  });

  test("find can find undefined", () => {
    expect(Pipeline.find([1, undefined], (item) => !item)).toEqual(Option.some(undefined));
  });

  test("long lists overflow nothing", async () => {
    const long = Pipeline.flatMap([1], () => new Array(500_000).fill(1));
    expect(await Pipeline.reduce(long, 0, async (sum, n) => sum + n)).toBe(500_000);
  });
});

test("a failed assert has the message, and the value as its cause", async () => {
  expect(() => Pipeline.assert(1, even, "odd")).toThrow(
    expect.objectContaining({ message: "odd", cause: 1 }),
  );
  await expect(
    Pipeline.assert(
      1,
      async () => false,
      (n) => `${n} is odd`,
    ),
  ).rejects.toThrow("1 is odd");
});

test("log prints a label and the value, or what a function gives", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  expect(Pipeline.pipe(1, Pipeline.log("100%done"))).toBe(1);
  expect(await Pipeline.log(2, async (n) => n * 2)).toBe(2);
  expect(log.mock.calls).toEqual([["100%%done", 1], [4]]);
});

test("timed counts the wait for a promise, and reports no failure", async () => {
  vi.useFakeTimers();
  const report = vi.fn();
  const slow = Pipeline.timed((ms) => new Promise((resolve) => setTimeout(resolve, ms, "done")), report)(40);
  await vi.advanceTimersByTimeAsync(40);
  expect([await slow, Pipeline.timed(report)(Math.max)(1, 2)]).toEqual(["done", 2]);
  expect(() => Pipeline.timed(JSON.parse, report)("{")).toThrow(SyntaxError);
  expect(report.mock.calls).toEqual([
    [{ ms: 40, args: [40], result: "done" }],
    [{ ms: 0, args: [1, 2], result: 2 }],
  ]);
});

test.each([
  [
    () => Pipeline.map(Promise.resolve([]), twice),
    "Pipeline.map(items, f): items must be an array, but got a promise",
  ],
  [() => Pipeline.flatMap([1], twice), "Pipeline.flatMap: what f gives must be an array, but got 2"],
  [() => Pipeline.cond(1, [[even, twice]]), "Pipeline.cond: no case matches 1"],
  [() => Pipeline.cond([[even]]), "rows must be an array of [test, f] pairs"],
  [() => Pipeline.juxt(twice, 1), "Pipeline.juxt: stage 2 must be a function"],
  [() => Pipeline.stack(twice)([1, 2]), "Pipeline.stack: the input must have a length of 1, but has 2"],
  [() => Pipeline.stack(twice)("a"), "Pipeline.stack: the input must be an array"],
  [() => Pipeline.assert(1, even, 404), "message must be a string or a function"],
  [() => Pipeline.flow(), "Pipeline.flow: stage 1 must be a function"],
])("refuses bad input: %s", (run, message) => {
  expect(run).toThrow(message);
});
