import * as fc from "fast-check";
import { Async, Task } from "preface";
import { expect, test, vi } from "vitest";
import { listenersOn, never, pass, track, useFakeTime } from "../../../../../test/support/time.js";

useFakeTime();
const runs = { numRuns: 150 };
const someJobs = fc.array(fc.record({ fails: fc.boolean(), aborts: fc.boolean() }), {
  minLength: 1,
  maxLength: 7,
});

/** Lets all that is scheduled happen, in the scheduler's order, with time passing in between. */
async function drain(scheduler) {
  await pass();
  while (scheduler.count() > 0 || vi.getTimerCount() > 0) {
    if (scheduler.count() > 0) await scheduler.waitNext(1);
    await pass(1);
  }
}

test.each([
  ["limit", 2, (f, options) => Async.limit(f, { ...options, concurrency: 2 })],
  ["lock", 1, (f, options) => Async.lock(f, { ...options, acquireTimeoutMs: 4 })],
  ["rateLimit", Infinity, (f, options) => Async.rateLimit(f, { ...options, windowMs: 2, maxCalls: 2 })],
  ["timeout", Infinity, (f, options) => Async.timeout(f, { ...options, ms: 3 })],
  [
    "batch",
    Infinity,
    (f, options) => Async.batch((jobs) => jobs.map(f), { ...options, waitMs: 2, maxSize: 3 }),
  ],
  [
    "retry around limit",
    2,
    (f, options) => Async.retry(Async.limit(f, { ...options, concurrency: 2 }), { ...options, delayMs: 1 }),
  ],
  [
    "lockWith",
    1,
    (f, options) => {
      const hold = Async.lock((grant) => new Promise(grant));
      return Async.lockWith(f, {
        ...options,
        acquire: () => new Promise(hold),
        release: (free) => free(),
        acquireTimeoutMs: 4,
      });
    },
  ],
])("Async.%s, under any order of completions, failures and aborts", (_, most, wrap) =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), someJobs, async (scheduler, plans) => {
      let [running, peak, startedCancelled] = [0, 0, 0];
      const work = async ({ id, fails, signal, probe }) => {
        peak = Math.max(peak, ++running);
        if (signal?.aborted) startedCancelled++;
        if (probe) return probe();
        await scheduler.schedule(Promise.resolve(), `end ${id}`);
        running--;
        if (fails) throw `failed ${id}`;
        return id;
      };
      const shared = new AbortController();
      const wrapped = wrap(work, { signal: shared.signal, signalOf: ({ signal }) => signal });
      const calls = plans.map(({ fails, aborts }, id) => {
        const controller = new AbortController();
        const { signal } = controller;
        if (aborts)
          scheduler.schedule(Promise.resolve(), `abort ${id}`).then(() => controller.abort(`stop ${id}`));
        const state = track(
          scheduler.schedule(Promise.resolve(), `call ${id}`).then(() => wrapped({ id, fails, signal })),
        );
        return {
          state,
          signal,
          own: [fails ? `failed ${id}` : id, aborts ? `stop ${id}` : id, "TimeoutError"],
        };
      });
      await drain(scheduler);

      for (const { state, signal, own } of calls) {
        expect(own).toContain(state.value ?? state.error?.name ?? state.error);
        expect(listenersOn(signal)).toBe(0);
      }
      expect([running, startedCancelled, listenersOn(shared.signal)]).toEqual([0, 0, 0]);
      expect(peak).toBeLessThanOrEqual(most);

      // If every permit came back, and no more, exactly so many new calls can start.
      const probe = vi.fn(never);
      for (let i = 0; i < 3; i++) track(wrapped({ probe }));
      await pass(2);
      shared.abort();
      expect(probe).toHaveBeenCalledTimes(Math.min(3, most));
    }),
    runs,
  ),
);

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom("succeeds", "fails", "throws", "succeeds"),
    {
      weight: 4,
      arbitrary: fc.tuple(
        fc.constantFrom("all", "race", "timeout", "retry", "gen"),
        fc.array(tie("tree"), { minLength: 1, maxLength: 3 }),
      ),
    },
  ),
}));

test("any tree of Tasks settles, and only after each resource is released once", () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), tree, fc.boolean(), async (scheduler, plan, aborts) => {
      const later = (f) => Task.fromPromise(() => scheduler.schedule(Promise.resolve()).then(f));
      const open = new Set();
      const faults = [];
      const leaf = (how) =>
        Task.bracket(
          later(() => {
            const resource = {};
            open.add(resource);
            return resource;
          }),
          () =>
            Task.bind(
              later(() => how === "throws" && Promise.reject("bug")),
              () => (how === "fails" ? Task.error("e") : Task.pure(1)),
            ),
          (resource) => later(() => open.delete(resource) || faults.push("released twice")),
        );
      const build = (shape) => {
        if (typeof shape === "string") return leaf(shape);
        const [kind, tasks] = [shape[0], shape[1].map(build)];
        if (kind === "race") return Task.race(tasks);
        if (kind === "timeout") return Task.timeout(Task.all(tasks), 4);
        if (kind === "retry") return Task.retry(Task.Parallel.all(tasks), { attempts: 2, delayMs: 1 });
        if (kind === "gen") {
          return Task.gen(function* ($) {
            try {
              yield* $(Task.all(tasks));
            } finally {
              yield* $(leaf("succeeds"));
            }
          });
        }
        return Task.defer(() => {
          let running = 0;
          const enter = Task.sync(() => ++running > 2 && faults.push("over the limit"));
          return Task.traverse(
            tasks,
            (task) =>
              Task.bracket(
                enter,
                () => task,
                () => Task.sync(() => running--),
              ),
            { concurrency: 2 },
          );
        });
      };
      const controller = new AbortController();
      if (aborts) scheduler.schedule(Promise.resolve(), "abort").then(() => controller.abort("stop"));
      const ended = vi.fn(() => open.size);
      Task.run(build(plan), { signal: controller.signal }).then(ended, ended);
      await drain(scheduler);

      expect(ended.mock.results).toEqual([{ type: "return", value: 0 }]);
      expect([open.size, faults, listenersOn(controller.signal)]).toEqual([0, [], 0]);
      const [[outcome]] = ended.mock.calls;
      for (const part of outcome._tag ? [] : (outcome.errors ?? [outcome]))
        expect(part).not.toBeInstanceOf(TypeError);
    }),
    runs,
  ));
