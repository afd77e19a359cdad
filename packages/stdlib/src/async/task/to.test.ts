import { pipe, Result, Task } from "preface";
import { expect, test } from "vitest";

test("partition lets every item finish, keeps their order, and holds its limit", async () => {
  let [running, most] = [0, 0];
  const job = (n) =>
    Task.gen(function* ($) {
      most = Math.max(most, ++running);
      for (let turn = n; turn < 5; turn++) yield* $(Task.fromPromise(async () => {}));
      running--;
      return n % 2 === 0 ? n : yield* $(Task.error(n));
    });
  const options = { concurrency: 2 };
  const items = [1, 2, 3, 4];
  for (const task of [
    Task.partition(items, job, options),
    pipe(items, Task.partition(job, options)),
    Task.partition(items.map(job), options),
  ]) {
    most = 0;
    expect([await Task.run(task), most]).toEqual([
      Result.ok([
        [2, 4],
        [1, 3],
      ]),
      2,
    ]);
  }
});

test("partition takes no bug for an error, and names bad input", async () => {
  await expect(Task.run(Task.partition([1], () => Task.sync(() => JSON.parse("{"))))).rejects.toThrow(
    SyntaxError,
  );
  await expect(Task.run(Task.partition([1], Result.ok))).rejects.toThrow(
    "Task.partition: what f gives must be a Task",
  );
  expect(() => Task.partition(new Set())).toThrow("Task.partition: items must be an array");
});

test("getOrThrow rejects with the Error itself", async () => {
  const error = new Error("down");
  await expect(Task.run(Task.getOrThrow(Task.error(error)))).rejects.toBe(error);
  expect(await Task.run(Task.getOrThrow(Task.pure(1)))).toEqual(Result.ok(1));
});
