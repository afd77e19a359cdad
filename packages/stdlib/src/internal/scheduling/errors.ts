/**
 * Work took longer than it was allowed. `Task.timeout` fails with it, and `Async.timeout` and the locks
 * reject with it.
 *
 * @example
 * const late = Task.timeout(Task.sleep(1000), 1);
 * await Task.run(Task.catchTag(late, "TimeoutError", ({ ms }) => Task.pure(ms))); // => Result.ok(1)
 */
export class TimeoutError extends Error {
  readonly _tag = "TimeoutError";
  override readonly name = "TimeoutError";
  /** The time that was allowed. */
  readonly ms: number;

  constructor(ms: number, message = `timed out after ${ms} ms`) {
    super(message);
    this.ms = ms;
  }
}
