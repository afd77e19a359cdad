import { TimeoutError } from "../waiting/errors.js";
import type { Gate } from "../waiting/gate.js";
import { startTimer } from "../waiting/timer.js";
import { attempt, type Call, type Work } from "./call.js";
import { QueueFullError } from "./errors.js";

/** How long a queue may get, and how long a call may stand in it. */
export interface Patience {
  readonly maxQueue?: number | undefined;
  readonly acquireTimeoutMs?: number | undefined;
}

export function notAcquired(ms: number): TimeoutError {
  return new TimeoutError(ms, `the lock was not acquired within ${ms} ms. A lock is not re-entrant`);
}

/** Runs a call when `gate` lets it. Its place is held until the work ends, even if its caller is cancelled. */
export function admit(gate: Gate, f: Work, call: Call, weight: number, patience: Patience): void {
  const { maxQueue = Infinity, acquireTimeoutMs = Infinity } = patience;
  let stopTimer: (() => void) | undefined;
  const start = (): void => {
    stopTimer?.();
    attempt(f, call.self, call.args).then(
      (value) => {
        gate.release();
        call.succeed(value);
      },
      (error) => {
        gate.release();
        call.fail(error);
      },
    );
  };
  if (gate.enter(weight, start)) return;
  if (gate.waiting >= maxQueue) throw new QueueFullError(maxQueue);

  const place = gate.queue(weight, start);
  const giveUp = (reason: unknown): void => {
    stopTimer?.();
    gate.withdraw(place);
    call.fail(reason);
  };
  call.onAbort = giveUp;
  if (acquireTimeoutMs < Infinity)
    stopTimer = startTimer(acquireTimeoutMs, () => giveUp(notAcquired(acquireTimeoutMs)));
}
