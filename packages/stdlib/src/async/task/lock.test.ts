import * as fc from "fast-check";
import { Async, pipe, Result, Task } from "preface";
import { expect, test } from "vitest";

const drained = () => new Promise((resolve) => setImmediate(resolve));

test("however runs end or are cancelled, one holds the lock through its clean-up, and it ends free", () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.constantFrom("ok", "error", "bug", "abort"), { maxLength: 5 }),
      async (scheduler, endings) => {
        const mutex = Async.mutex();
        const pause = Task.fromPromise(() => scheduler.schedule(Promise.resolve()));
        let [inside, most] = [0, 0];
        const enter = Task.sync(() => {
          most = Math.max(most, ++inside);
        });
        const runs = endings.map((ending) => {
          const controller = new AbortController();
          if (ending === "abort") scheduler.schedule(Promise.resolve()).then(() => controller.abort());
          const use = () =>
            Task.bind(pause, () =>
              ending === "error"
                ? Task.error("e")
                : Task.sync(() => JSON.parse(ending === "bug" ? "{" : "1")),
            );
          const work = Task.bracket(enter, use, () => Task.map(pause, () => inside--));
          return Task.run(Task.withLock(work, { mutex }), { signal: controller.signal });
        });
        await scheduler.waitFor(Promise.allSettled(runs));
        await drained();
        expect([most <= 1, inside, mutex.isLocked()]).toEqual([true, 0, false]);
      },
    ),
  ));

test("it shares a key with Async.lock, and a cancelled wait never runs", async () => {
  const mutex = Async.mutex();
  const log = [];
  let finish = () => {};
  const held = Async.lock(
    () =>
      new Promise((resolve) => {
        finish = resolve;
      }),
    { mutex, key: () => "a" },
  )();
  const job = (name, key) =>
    pipe(
      Task.sync(() => log.push(name)),
      Task.withLock({ mutex, key }),
    );
  const controller = new AbortController();
  const cancelled = Task.run(job("cancelled", "a"), { signal: controller.signal });
  const waiting = Task.run(job("waiting", "a"));
  await Task.run(job("other key", "b"));
  controller.abort("stop");
  await expect(cancelled).rejects.toBe("stop");
  finish();
  expect([await held, await waiting, log]).toEqual([undefined, Result.ok(2), ["other key", "waiting"]]);
});

test("a missing mutex is named", () => {
  expect(() => Task.withLock(Task.pure(1), {})).toThrow("Task.withLock: mutex must be made by Async.mutex()");
});
