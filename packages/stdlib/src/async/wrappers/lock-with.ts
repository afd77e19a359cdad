import { aFunction } from "@preface/make/internal/arguments";
import { together } from "@preface/make/internal/values";
import { aDuration } from "../../internal/scheduling/options.js";
import { startTimer } from "../../internal/scheduling/timer.js";
import { typed } from "../../internal/task-runtime/nodes.js";
import { notAcquired } from "./admission.js";
import { attempt } from "./call.js";
import {
  type CancelOptions,
  type Recipe,
  type Settled,
  type WrapFor,
  type Wrapped,
  wrapper,
} from "./wrapper.js";

/** The options of `Async.lockWith`. */
export interface LockWithOptions<Args extends unknown[], Handle> extends CancelOptions<Args> {
  /** Takes the lock, and gives whatever `release` needs. The signal aborts if the caller stops waiting. */
  readonly acquire: (signal: AbortSignal, ...args: Args) => PromiseLike<Handle> | Handle;
  /** Gives the lock back. */
  readonly release: (handle: Handle, ...args: Args) => unknown;
  /** How long `acquire` may take, before the call rejects with a `TimeoutError`. */
  readonly acquireTimeoutMs?: number | undefined;
}

const locking: Recipe<LockWithOptions<unknown[], unknown>> = {
  where: "Async.lockWith",
  checks: { acquire: aFunction, release: aFunction, acquireTimeoutMs: aDuration },
  required: ["acquire", "release"],
  prepare:
    (f, { acquire, release, acquireTimeoutMs = Infinity }) =>
    (call) => {
      const controller = new AbortController();
      const giveUp = (reason: unknown): void => {
        stopTimer();
        call.fail(reason);
        controller.abort(reason);
      };
      const stopTimer = startTimer(acquireTimeoutMs, () => giveUp(notAcquired(acquireTimeoutMs)));
      call.onAbort = giveUp;

      const hold = async (handle: unknown): Promise<unknown> => {
        stopTimer();
        const errors: unknown[] = [];
        const note = (error: unknown): unknown => errors.push(error);
        // Of two aborts and a failure of `f`, the first is why the call ended. Only `release` adds to that.
        const noteFirst = (error: unknown): unknown => errors.length > 0 || note(error);
        call.onAbort = noteFirst;
        // A lock that arrives after its caller has given up goes straight back.
        const value = call.settled ? undefined : await attempt(f, call.self, call.args).catch(noteFirst);
        await attempt(release, undefined, [handle, ...call.args]).catch(note);
        if (errors.length > 0) throw together(errors);
        return value;
      };
      const acquired = attempt(typed(acquire), undefined, [controller.signal, ...call.args]);
      call.follow(acquired.then(hold).finally(stopTimer));
    },
};

/**
 * Runs each call of `f` under a lock of your own, such as a row in a database or a lock file. `release` runs
 * once for each `acquire` that succeeded, and the call waits for it, even when it is cancelled. If `f` and
 * `release` both fail, the call rejects with an `AggregateError` of the two.
 *
 * @example
 * const log: string[] = [];
 * const migrate = Async.lockWith(async (table: string) => log.push(`migrate ${table}`), {
 *   acquire: async (_signal, table) => `lock on ${table}`,
 *   release: async (held) => log.push(`release ${held}`),
 * });
 * await migrate("users");
 * log; // => ["migrate users", "release lock on users"]
 */
export function lockWith<Args extends unknown[], R, Handle>(
  f: (...args: Args) => R,
  options: LockWithOptions<Settled<Args>, Handle>,
): Wrapped<Args, R>;
export function lockWith<Args extends unknown[], Handle>(
  options: LockWithOptions<Settled<Args>, Handle>,
): WrapFor<Args>;
export function lockWith<Args extends unknown[], Handle>(
  options: LockWithOptions<Args, Handle>,
): WrapFor<Args>;
export function lockWith(first: unknown, second?: unknown): unknown {
  return wrapper(locking, first, second);
}
