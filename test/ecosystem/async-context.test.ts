import { AsyncLocalStorage } from "node:async_hooks";
import { Async, Task } from "preface";
import { afterAll, expect, test } from "vitest";
import { never } from "../support/time.js";

const storage = new AsyncLocalStorage();
afterAll(() => storage.disable());

/** The stores that `note` saw, when work that began in one store was aborted from another. */
async function storesSeen(start) {
  const seen = [];
  const controller = new AbortController();
  const work = storage.run("own", start, () => seen.push(storage.getStore()), controller.signal);
  await new Promise((resolve) => setImmediate(resolve));
  storage.run("aborter", () => controller.abort("stop"));
  await expect(work).rejects.toBe("stop");
  return seen;
}

test.each([
  ["a sleep", Task.sleep(1e9)],
  ["a promise", Task.fromPromise(never)],
  ["a race", Task.race([Task.sleep(1e9), Task.fromPromise(never)])],
  ["a lock", Task.withLock(Task.sleep(1e9), { mutex: Async.mutex() })],
])("every clean-up of a Task that is aborted in %s sees the run's own store", async (_, waiting) => {
  const seen = await storesSeen((note, signal) => {
    const noted = Task.sync(note);
    const block = Task.gen(function* ($) {
      try {
        yield* $(Task.ensuring(waiting, noted));
      } finally {
        note();
      }
    });
    const late = Task.bind(Task.sleep(1), () => noted);
    const guarded = Task.bracket(
      Task.pure(0),
      () => Task.timeout(block, 1e9),
      () => late,
    );
    return Task.run(guarded, { signal });
  });
  expect(seen).toEqual(["own", "own", "own"]);
});

test("runs that share a signal each keep their store", async () => {
  const seen = await storesSeen((note, signal) => {
    const run = () => Task.run(Task.ensuring(Task.sleep(1e9), Task.sync(note)), { signal });
    return Promise.all([storage.run("first", run), storage.run("second", run)]);
  });
  expect(seen).toEqual(["first", "second"]);
});

test("the release of lockWith sees its caller's store", async () => {
  const seen = await storesSeen((release, signal) => {
    const work = () => new Promise((resolve) => signal.addEventListener("abort", resolve));
    return Async.lockWith(work, { acquire: () => 0, release, signal })();
  });
  expect(seen).toEqual(["own"]);
});

test("each of a long queue of calls starts in its own store", async () => {
  const job = Async.limit(() => storage.getStore(), 3);
  const stores = Array.from({ length: 3000 }, (_, index) => index);
  expect(await Promise.all(stores.map((store) => storage.run(store, job)))).toEqual(stores);
});
