import { aFunction, type Check, demand } from "@preface/make/internal/arguments";
import { keepingCause } from "@preface/make/internal/values";
import { aDuration, aNumber, aPositiveCount } from "./options.js";

/** When to try again, and how long to wait first. `attempt` counts the tries made so far, from 1. */
export interface Backoff<E> {
  /** How many tries in all, the first included. The default is 3. */
  readonly attempts?: number | undefined;
  /** The wait after the first failure. The default is 100. */
  readonly delayMs?: number | undefined;
  /** How many times longer each wait is than the last. The default is 2. */
  readonly factor?: number | undefined;
  /** The waits stop growing here. By default they never do. */
  readonly maxDelayMs?: number | undefined;
  /** Up to this share of each wait, from 0 (the default) to 1, is cut off at random. `true` is 1. */
  readonly jitter?: number | boolean | undefined;
  /** Whether this error is worth another try. By default every error is. */
  readonly when?: ((error: E, attempt: number) => boolean) | undefined;
  /** The exact wait that this error asks for, as with Retry-After, or `undefined` for the usual one. */
  readonly delayFor?: ((error: E, attempt: number) => number | undefined) | undefined;
}

export const backoffChecks: Readonly<Record<keyof Backoff<never>, Check>> = {
  attempts: aPositiveCount,
  delayMs: aDuration,
  factor: /* @__PURE__ */ aNumber("a finite number from 1 up", (factor) => factor >= 1 && factor < Infinity),
  maxDelayMs: aDuration,
  jitter: {
    expected: "a number from 0 to 1, or a boolean",
    accepts: (share) => typeof share === "boolean" || (typeof share === "number" && share >= 0 && share <= 1),
    ranged: true,
  },
  when: aFunction,
  delayFor: aFunction,
};

/** The function that gives the wait after a failed try, or `undefined` when it is time to give up. */
export function schedule<E>(
  where: string,
  backoff: Backoff<E>,
): (error: E, attempt: number) => number | undefined {
  const {
    attempts = 3,
    delayMs = 100,
    factor = 2,
    maxDelayMs = Infinity,
    jitter = 0,
    when,
    delayFor,
  } = backoff;
  return (error, attempt) => {
    if (attempt >= attempts || (when && !when(error, attempt))) return undefined;
    const askedMs = delayFor?.(error, attempt);
    if (askedMs !== undefined) {
      keepingCause(error, () => demand(where, "what delayFor gives", aDuration, askedMs));
      return askedMs;
    }
    // After a thousand tries the power is Infinity, and 0 times that is NaN.
    const grownMs = delayMs === 0 ? 0 : delayMs * factor ** (attempt - 1);
    return Math.min(grownMs, maxDelayMs) * (1 - Number(jitter) * Math.random());
  };
}
