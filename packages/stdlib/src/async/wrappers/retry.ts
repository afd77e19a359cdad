import { type Backoff, backoffChecks, schedule } from "../../internal/scheduling/backoff.js";
import { startTimer } from "../../internal/scheduling/timer.js";
import { attempt } from "./call.js";
import {
  type Blind,
  type CancelOptions,
  type Recipe,
  type Settled,
  type Wrap,
  type WrapFor,
  type Wrapped,
  wrapper,
} from "./wrapper.js";

/** The options of `Async.retry`. */
export interface RetryOptions<Args extends unknown[]> extends Backoff<unknown>, CancelOptions<Args> {}

const retrying: Recipe<RetryOptions<unknown[]>> = {
  where: "Async.retry",
  checks: backoffChecks,
  prepare(f, options) {
    const waitAfter = schedule("Async.retry", options);
    return (call) => {
      let stopTimer: (() => void) | undefined;
      call.onAbort = (reason) => {
        stopTimer?.();
        call.fail(reason);
      };
      const tryFrom = (tries: number): void => {
        const onFailure = (error: unknown): void => {
          const ms = call.settled ? undefined : waitAfter(error, tries);
          // Asked twice, since `when` may itself have aborted the call.
          if (ms === undefined || call.settled) throw error;
          stopTimer = startTimer(ms, () => tryFrom(tries + 1));
        };
        attempt(f, call.self, call.args)
          .then((value) => call.succeed(value), onFailure)
          .catch((error) => call.fail(error));
      };
      tryFrom(1);
    };
  },
};

/**
 * Calls `f` again when it rejects, with a growing wait between the tries. The last rejection is the result.
 *
 * @example
 * let tries = 0;
 * const connect = async () => {
 *   if (++tries < 3) throw new Error("busy");
 *   return "connected";
 * };
 * await Async.retry(connect, { attempts: 5, delayMs: 1 })(); // => "connected"
 */
export function retry<Args extends unknown[], R>(
  f: (...args: Args) => R,
  options?: RetryOptions<Settled<Args>>,
): Wrapped<Args, R>;
export function retry(options?: Blind<RetryOptions<[]>, "signalOf">): Wrap;
export function retry<Args extends unknown[]>(options: RetryOptions<Settled<Args>>): WrapFor<Args>;
export function retry<Args extends unknown[]>(options: RetryOptions<Args>): WrapFor<Args>;
export function retry(first?: unknown, second?: unknown): unknown {
  return wrapper(retrying, first, second);
}
