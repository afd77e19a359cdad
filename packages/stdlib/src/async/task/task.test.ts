import { Either, IO, List, Option, pipe, Result, Task } from "preface";
import { describe, expect, test, vi } from "vitest";
import { delay, never, pass, throwing, track, useFakeTime } from "../../../../../test/support/time.js";

useFakeTime();
const boom = new Error("boom");
const { ok, error } = Result;
const after = (ms, task) => Task.bind(Task.sleep(ms), () => task);
const days = 24 * 60 * 60 * 1000;

describe("ways in", () => {
  test.each([
    [Task.fromResult(error("e")), error("e")],
    [Task.fromEither(Either.left("e")), error("e")],
    [Task.fromEither(Either.right(1)), ok(1)],
    [Task.fromIO(IO.sync(() => 1)), ok(1)],
    [Task.fromOption(Option.some(null), () => "e"), ok(null)],
    [
      pipe(
        Option.none,
        Task.fromOption(() => "e"),
      ),
      error("e"),
    ],
    [Task.fromNullable(0, () => "e"), ok(0)],
    [
      pipe(
        undefined,
        Task.fromNullable(() => "e"),
      ),
      error("e"),
    ],
    [Task.fromPredicate(1, (n) => n > 1, String), error("1")],
    [Task.tryCatch(throwing(boom)), error(boom)],
    [Task.fromPromise(() => 1), ok(1)],
    [Task.fromPromise(throwing(boom), (thrown) => thrown.message), error("boom")],
    [
      Task.fromPromise(
        () => Promise.reject(boom),
        () => "e",
      ),
      error("e"),
    ],
    [Task.fromAsyncResult(async () => ok(1)), ok(1)],
    [Task.fromAsyncResult(async () => error("e"), throwing(boom)), error("e")],
    [Task.fromAsyncResult(throwing(boom), () => "e"), error("e")],
  ])("case %#", async (task, expected) => expect(await Task.run(task)).toEqual(expected));

  test("with no onError, a rejection or a throw is a bug, and so is a throw in onError", async () => {
    for (const lift of [Task.fromPromise, Task.fromAsyncResult]) {
      for (const task of [
        lift(throwing(boom)),
        lift(() => Promise.reject(boom)),
        lift(throwing(1), throwing(boom)),
      ]) {
        await expect(Task.run(task)).rejects.toBe(boom);
      }
    }
  });

  test("onError belongs to its own promise alone", async () => {
    const first = Task.fromPromise(
      async () => 1,
      () => "e",
    );
    await expect(Task.run(Task.bind(first, () => Task.fromPromise(throwing(boom))))).rejects.toBe(boom);
  });

  test("awaiting a Task does not run it, and the next use says what it is", async () => {
    const f = vi.fn();
    const unrun = await Task.sync(f);
    expect(f).not.toHaveBeenCalled();
    expect(() => Result.getOrThrow(unrun)).toThrow('but got a value tagged "Task"');
  });

  test.each([
    ["Task.fromPromise(() => …)", () => Promise.resolve(1)],
    ["Task.fromPromise(() => …)", () => Task.bind(Task.pure(1), async () => 1)],
    ["Task.fromPromise(() => …)", () => Task.all([Promise.resolve(1)])],
    ["Task.fromPromise(() => …)", () => Task.timeout(Promise.resolve(1), 5)],
    [
      "Task.fromPromise(() => …)",
      () =>
        Task.gen(function* ($) {
          yield* $(Promise.resolve(1));
        }),
    ],
    ["Task.fromResult", () => Task.bind(Task.pure(1), ok)],
    ["Task.fromResult", () => Task.tap(Task.pure(1), error)],
    ["Task.fromIO", () => Task.bind(Task.pure(1), IO.pure)],
    ["a function that starts the promise", () => Task.fromPromise(Promise.resolve(1))],
    ["what f gives must be a Result", () => Task.fromAsyncResult(async () => 1)],
    ["use getOrElse", () => Task.orElse(Task.error("e"), () => 0)],
    ['no option "concurency"', () => Task.all([], { concurency: 2 })],
    ["concurrency must be a whole number from 1 up", () => Task.traverse(Task.pure, { concurrency: 0 })],
    ["such as { attempts: 3 }", () => Task.retry(Task.pure(1))],
    ["Task.retry: attempts must be", () => Task.retry(Task.pure(1), { attempts: 0 })],
    ["would never end", () => Task.race([])],
  ])("a mistake points at its cause: %s", (message, make) =>
    expect(async () => Task.run(make())).rejects.toThrow(message),
  );

  test("a signal in place of the options is refused", () =>
    expect(Task.run(Task.pure(1), new AbortController().signal)).rejects.toThrow("an object of options"));
});

describe("failures", () => {
  const tagged = { _tag: "Gone" };
  const handlers = (f) => [
    Task.mapError(f),
    Task.tapError(f),
    Task.orElse(f),
    Task.catchTag("Gone", f),
    Task.getOrElse(f),
    Task.match({ Ok: (a) => a, Error: f }),
    Task.retry({ when: f }),
  ];

  test.each([
    ["mapError", [(e) => e._tag], error("Gone")],
    ["tapError", [() => Task.pure(1)], error(tagged)],
    ["tapError", [() => Task.error("log")], error("log")],
    ["orElse", [() => Task.pure(0)], ok(0)],
    ["catchTag", ["Gone", Task.pure], ok(tagged)],
    ["catchTag", ["Other", Task.pure], error(tagged)],
    ["getOrElse", [() => 0], ok(0)],
    ["match", [{ Ok: () => 1, Error: () => 2 }], ok(2)],
    ["map", [throwing(boom)], error(tagged)],
    ["filter", [throwing(boom), String], error(tagged)],
  ])("%s on a failure, in both forms", async (member, args, expected) => {
    expect(await Task.run(Task[member](Task.error(tagged), ...args))).toEqual(expected);
    expect(await Task.run(Task[member](...args)(Task.error(tagged)))).toEqual(expected);
  });

  test("no error handler sees a success, or what a map callback throws", async () => {
    const f = vi.fn();
    for (const handle of handlers(f)) {
      expect(await Task.run(handle(Task.pure(1)))).toEqual(ok(1));
      await expect(Task.run(handle(Task.map(Task.pure(1), throwing(tagged))))).rejects.toBe(tagged);
    }
    expect(f).not.toHaveBeenCalled();
  });

  test("tap waits for a promise, whose rejection is a bug", async () => {
    const run = track(Task.run(Task.tap(Task.pure(1), () => delay(5))));
    await pass(4);
    expect(run).toEqual({});
    await pass(1);
    expect(run).toEqual({ value: ok(1) });
    await expect(Task.run(Task.tap(Task.pure(1), () => Promise.reject(boom)))).rejects.toBe(boom);
  });

  test("a failure in a block skips the catch, runs the finally once, and is the result", async () => {
    const log = [];
    const block = Task.gen(function* ($) {
      try {
        yield* $(Task.error("e"));
      } catch {
        log.push("caught");
      } finally {
        yield* $(Task.fromPromise(async () => log.push("closed")));
      }
      log.push("after");
    });
    expect([await Task.run(block), log]).toEqual([error("e"), ["closed"]]);
  });

  test("a failure in a finally still runs the outer one, and both errors show", async () => {
    const outer = vi.fn();
    const block = Task.gen(function* ($) {
      try {
        try {
          yield* $(Task.error("first"));
        } finally {
          yield* $(Task.error("second"));
        }
      } finally {
        yield* $(Task.sync(outer));
      }
    });
    await expect(Task.run(block)).rejects.toMatchObject({ errors: ["first", "second"] });
    expect(outer).toHaveBeenCalledOnce();
  });
});

describe("many at once", () => {
  test("by default they run in turn, and the first failure stops the calls", async () => {
    const f = vi.fn((x) => after(1, x === "a" ? Task.pure(x) : Task.error(x)));
    const run = track(Task.run(Task.traverse(["a", "b", "c"], f)));
    expect(f).toHaveBeenCalledOnce();
    await pass(2);
    expect([run.value, f.mock.calls]).toEqual([error("b"), [["a"], ["b"]]]);
  });

  test("a place is refilled as soon as it is free, and values keep the order of the input", async () => {
    const run = track(
      Task.run(Task.traverse([30, 10, 11, 9], (ms) => after(ms, Task.pure(ms)), { concurrency: 2 })),
    );
    await pass(29);
    expect(run).toEqual({});
    await pass(1);
    expect(run.value).toEqual(ok([30, 10, 11, 9]));
  });

  test.each([
    ["all", (tasks) => Task.all(tasks, { concurrency: 2 })],
    ["traverse", Task.traverse((task) => task, { concurrency: 2 })],
  ])(
    "%s of six at concurrency 2: the second fails, the first is aborted, and four never start",
    async (_, gather) => {
      const slow = vi.fn((_signal) => never());
      const later = vi.fn();
      const tasks = [Task.fromPromise(slow), Task.error("e"), ...Array(4).fill(Task.sync(later))];
      expect(await Task.run(gather(tasks))).toEqual(error("e"));
      expect(slow.mock.calls[0][0].aborted).toBe(true);
      expect(later).not.toHaveBeenCalled();
    },
  );

  test("Parallel runs side by side, where Monad runs in turn", async () => {
    const [parallel, inTurn] = [Task.Parallel, Task.Monad].map((A) =>
      track(Task.run(List.traverse(A)([1, 2, 3], (n) => after(10, Task.pure(n))))),
    );
    await pass(10);
    expect([parallel, inTurn]).toEqual([{ value: ok([1, 2, 3]) }, {}]);
    await pass(20);
    expect(inTurn).toEqual(parallel);
  });

  test("race ends as the first to end does", async () => {
    const runs = [Task.pure("a"), Task.error("e"), Task.sync(throwing(boom))].map((end) =>
      track(Task.run(Task.race([after(99, Task.pure("slow")), after(1, end)]))),
    );
    await pass(1);
    expect(runs).toEqual([{ value: ok("a") }, { value: error("e") }, { error: boom }]);
  });

  test("forks nest to any depth, and spread to any width", async () => {
    let [sum, stuck] = [Task.pure(0), Task.fromPromise(never)];
    for (let i = 0; i < 30_000; i++) {
      sum = Task.Parallel.lift2(sum, Task.pure(1), (a, b) => a + b);
      stuck = Task.race([stuck]);
    }
    expect(await Task.run(sum)).toEqual(ok(30_000));
    expect(await Task.run(Task.race([stuck, Task.fromPromise(async () => 1)]))).toEqual(ok(1));
    for (const concurrency of [3, Infinity]) {
      expect(
        (await Task.run(Task.traverse(Array(150_000).fill(0), Task.pure, { concurrency }))).value,
      ).toHaveLength(150_000);
    }
  });
});

describe("time", () => {
  test("timeout aborts the work with its error, and a later rejection goes unheard", async () => {
    const work = vi.fn((_signal) => delay(20).then(throwing(boom)));
    const run = track(Task.run(Task.timeout(Task.fromPromise(work), 10)));
    await pass(10);
    expect(run.value.error).toBeInstanceOf(Task.TimeoutError);
    expect(run.value.error).toMatchObject({ _tag: "TimeoutError", ms: 10 });
    expect(work.mock.calls[0][0].reason).toBe(run.value.error);
    await pass(10);
  });

  test("work that ends in time clears its timer, and is not aborted", async () => {
    const { value: signal } = await Task.run(
      Task.timeout(
        Task.fromPromise(async (signal) => signal),
        10,
      ),
    );
    expect(signal.aborted).toBe(false);
  });

  test("30 days and Infinity wait as asked", async () => {
    const wait = (ms) =>
      [Task.sleep(ms), Task.timeout(Task.fromPromise(never), ms)].map((task) => track(Task.run(task)));
    const [month, endless] = [wait(30 * days), wait(Infinity)];
    await pass(30 * days - 1);
    expect(month).toEqual([{}, {}]);
    await pass(1);
    expect([month.map(({ value }) => value._tag), endless]).toEqual([
      ["Ok", "Error"],
      [{}, {}],
    ]);
  });

  test.each([Number.NaN, -1])("%d ms is a RangeError that names the argument", (ms) => {
    for (const make of [() => Task.sleep(ms), () => Task.timeout(ms), () => Task.timeout(Task.pure(1), ms)]) {
      expect(make).toThrow(RangeError);
      expect(make).toThrow("ms must be");
    }
  });

  test("each run of retry counts its own tries, and gives the last failure", async () => {
    const tries = vi.fn(() => Task.error(tries.mock.calls.length));
    const task = Task.retry(Task.defer(tries), { attempts: 3, delayMs: 10 });
    for (const last of [3, 6]) {
      const run = track(Task.run(task));
      await pass(30);
      expect(run.value).toEqual(error(last));
    }
  });
});
