import { aFunction, aList, demand } from "@preface/make/internal/arguments";
import { TimeoutError } from "../../internal/scheduling/errors.js";
import { aDuration } from "../../internal/scheduling/options.js";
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

/** The options of `Async.timeout`. */
export interface TimeoutOptions<Args extends unknown[], Fallback = never> extends CancelOptions<Args> {
  /** The time that each call is allowed. */
  readonly ms: number;
  /** Gives the answer for a call that is out of time, in place of a `TimeoutError`. */
  readonly fallback?: ((...args: Args) => Fallback) | undefined;
  /** Gives the arguments for `f`, with a signal among them that aborts when the call times out or is cancelled. */
  readonly withSignal?: ((signal: AbortSignal, ...args: Args) => Readonly<Args>) | undefined;
}

const timing: Recipe<TimeoutOptions<unknown[], unknown>> = {
  where: "Async.timeout",
  checks: { ms: aDuration, fallback: aFunction, withSignal: aFunction },
  required: ["ms"],
  shorthand: "ms",
  prepare:
    (f, { ms, fallback, withSignal }) =>
    (call) => {
      const controller = withSignal && new AbortController();
      const args = controller ? withSignal(controller.signal, ...call.args) : call.args;
      demand("Async.timeout", "what withSignal gives", aList, args);
      let late = false;
      const stopTimer = startTimer(ms, () => {
        late = true;
        const error = new TimeoutError(ms, `Async.timeout: timed out after ${ms} ms`);
        controller?.abort(error);
        if (fallback) call.follow(attempt(fallback, undefined, call.args));
        else call.fail(error);
      });
      call.onAbort = (reason) => {
        stopTimer();
        call.fail(reason);
        controller?.abort(reason);
      };
      const work = attempt(f, call.self, args);
      const onEnd = (): void => {
        stopTimer();
        if (!late) call.follow(work);
      };
      work.then(onEnd, onEnd);
    },
};

/**
 * Gives each call of `f` so many milliseconds, and then rejects with a `TimeoutError` or answers with
 * `fallback`. Only `withSignal` can stop the work itself. Without it the work goes on, even after a limiter
 * around this wrapper has given its place to another call.
 *
 * @example
 * const hang = (_signal?: AbortSignal) => new Promise<string>(() => {});
 * await Async.timeout(hang, 1)(); // throws "timed out after 1 ms"
 * const patient = Async.timeout(hang, { ms: 1, withSignal: (signal) => [signal], fallback: () => "no answer" });
 * await patient(); // => "no answer"
 */
export function timeout<Args extends unknown[], R, Fallback = never>(
  f: (...args: Args) => R,
  options: number | TimeoutOptions<Settled<Args>, Fallback>,
): Wrapped<Args, R | Fallback>;
export function timeout(
  options: number | Blind<TimeoutOptions<[]>, "signalOf" | "withSignal" | "fallback">,
): Wrap;
export function timeout<Args extends unknown[], Fallback = never>(
  options: TimeoutOptions<Settled<Args>, Fallback>,
): WrapFor<Args, Fallback>;
export function timeout<Args extends unknown[], Fallback = never>(
  options: TimeoutOptions<Args, Fallback>,
): WrapFor<Args, Fallback>;
export function timeout(first: unknown, second?: unknown): unknown {
  return wrapper(timing, first, second);
}
