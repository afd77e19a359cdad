import { describe } from "@preface/make/mechanism/checks.js";
import { isInstance } from "@preface/make/mechanism/values/realm.js";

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

/** One value to throw for all that went wrong: the first error, and those of the clean-up after it. */
export function together(errors: readonly unknown[]): unknown {
  const distinct = [...new Set(errors)];
  if (distinct.length === 1) return distinct[0];
  const texts = distinct
    .slice(0, 5)
    .map((error) => (isInstance(error, Error) ? error.message : describe(error)));
  return new AggregateError(distinct, `the clean-up went wrong too: ${texts.join("; then ")}`);
}
