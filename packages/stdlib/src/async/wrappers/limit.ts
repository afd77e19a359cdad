import { aFunction, type Check, demand } from "@preface/make/internal/arguments";
import { aCount, aNumber, aPositiveCount } from "../../internal/scheduling/options.js";
import { permits } from "../../internal/scheduling/permits.js";
import { overweight, slidingWindow } from "../../internal/scheduling/window.js";
import { admit } from "./admission.js";
import { TooHeavyError } from "./errors.js";
import { Gate } from "./gate.js";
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

/** The options of `Async.limit`. */
export interface LimitOptions<Args extends unknown[]> extends CancelOptions<Args> {
  /** How many calls may run at a time. */
  readonly concurrency: number;
  /** How many calls may wait. One more is refused with a `QueueFullError`. By default there is no bound. */
  readonly maxQueue?: number | undefined;
}

const limiting: Recipe<LimitOptions<unknown[]>> = {
  where: "Async.limit",
  checks: { concurrency: aPositiveCount, maxQueue: aCount },
  required: ["concurrency"],
  shorthand: "concurrency",
  prepare(f, { concurrency, maxQueue }) {
    const gate = new Gate(permits(concurrency));
    const patience = { maxQueue };
    return (call) => admit(gate, f, call, 1, patience);
  },
};

/**
 * Lets at most so many calls of `f` run at a time. The others wait, first in, first out.
 *
 * @example
 * const started: number[] = [];
 * const job = Async.limit(async (id: number) => started.push(id), 2);
 * const jobs = Promise.all([job(1), job(2), job(3)]);
 * started; // => [1, 2]
 * await jobs;
 * started; // => [1, 2, 3]
 */
export function limit<Args extends unknown[], R>(
  f: (...args: Args) => R,
  options: number | LimitOptions<Settled<Args>>,
): Wrapped<Args, R>;
export function limit(options: number | Blind<LimitOptions<[]>, "signalOf">): Wrap;
export function limit<Args extends unknown[]>(options: LimitOptions<Settled<Args>>): WrapFor<Args>;
export function limit<Args extends unknown[]>(options: LimitOptions<Args>): WrapFor<Args>;
export function limit(first: unknown, second?: unknown): unknown {
  return wrapper(limiting, first, second);
}

/** The options of `Async.rateLimit`. Give `maxCalls`, `maxWeight` or both. */
export interface RateLimitOptions<Args extends unknown[]> extends CancelOptions<Args> {
  /** The length of the window. */
  readonly windowMs: number;
  /** How many calls may start within any one window. */
  readonly maxCalls?: number | undefined;
  /** How much the calls that start within any one window may weigh in all. */
  readonly maxWeight?: number | undefined;
  /** What a call weighs, such as its tokens or bytes. The default is 1. */
  readonly weight?: ((...args: Args) => number) | undefined;
  /** How many calls may wait. One more is refused with a `QueueFullError`. By default there is no bound. */
  readonly maxQueue?: number | undefined;
}

const aWeight: Check = /* @__PURE__ */ aNumber("a finite number from 0 up", (n) => n >= 0 && n < Infinity);

const rateLimiting: Recipe<RateLimitOptions<unknown[]>> = {
  where: "Async.rateLimit",
  checks: {
    windowMs: /* @__PURE__ */ aNumber(
      "a finite number of milliseconds above 0",
      (ms) => ms > 0 && ms < Infinity,
    ),
    maxCalls: aPositiveCount,
    maxWeight: /* @__PURE__ */ aNumber("a number above 0", (n) => n > 0),
    weight: aFunction,
    maxQueue: aCount,
  },
  required: ["windowMs"],
  prepare(f, options) {
    if (options.maxCalls === undefined && options.maxWeight === undefined) {
      throw new TypeError("Async.rateLimit: give maxCalls, maxWeight or both");
    }
    const { windowMs, maxCalls = Infinity, maxWeight = Infinity, weight: weigh, maxQueue } = options;
    const gate = new Gate(slidingWindow(windowMs, maxCalls, maxWeight));
    const patience = { maxQueue };
    return (call) => {
      const weight = weigh ? weigh(...call.args) : 1;
      demand("Async.rateLimit", "what weight gives", aWeight, weight);
      if (overweight(weight - maxWeight, maxWeight)) throw new TooHeavyError(weight, maxWeight);
      admit(gate, f, call, weight, patience);
    };
  },
};

/**
 * Spaces out the starts of `f`, so that no window of `windowMs`, wherever it lies, holds more than `maxCalls`
 * calls or more than `maxWeight` in weight. The others wait, first in, first out.
 *
 * @example
 * const ask = Async.rateLimit(async (prompt: string) => prompt.toUpperCase(), {
 *   windowMs: 60_000,
 *   maxCalls: 200,
 *   maxWeight: 10_000,
 *   weight: (prompt) => prompt.length,
 * });
 * await ask("hello"); // => "HELLO"
 */
export function rateLimit<Args extends unknown[], R>(
  f: (...args: Args) => R,
  options: RateLimitOptions<Settled<Args>>,
): Wrapped<Args, R>;
export function rateLimit(options: Blind<RateLimitOptions<[]>, "signalOf" | "weight">): Wrap;
export function rateLimit<Args extends unknown[]>(options: RateLimitOptions<Settled<Args>>): WrapFor<Args>;
export function rateLimit<Args extends unknown[]>(options: RateLimitOptions<Args>): WrapFor<Args>;
export function rateLimit(first: unknown, second?: unknown): unknown {
  return wrapper(rateLimiting, first, second);
}
