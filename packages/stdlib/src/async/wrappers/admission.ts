import { TimeoutError } from "../../internal/scheduling/errors.js";
import { startTimer } from "../../internal/scheduling/timer.js";
import type { Call, Work } from "./call.js";
import { QueueFullError } from "./errors.js";
import { type Gate, jobOf } from "./gate.js";

/** How long a queue may get, and how long a call may stand in it. */
export interface Patience {
  readonly maxQueue?: number | undefined;
  readonly acquireTimeoutMs?: number | undefined;
}

export function notAcquired(ms: number): TimeoutError {
  return new TimeoutError(ms, `the lock was not acquired within ${ms} ms. A lock is not re-entrant`);
}

/** Queues a call that a signal or a timer may take out of the queue again. */
function queueImpatient(gate: Gate, f: Work, call: Call, weight: number, acquireTimeoutMs: number): void {
  function start(this: unknown, ...args: unknown[]): unknown {
    stopTimer();
    return Reflect.apply(f, this, args);
  }
  const job = jobOf(start, call.self, call.args, weight);
  const giveUp = (reason: unknown): void => {
    stopTimer();
    gate.withdraw(job);
    call.fail(reason);
  };
  call.onAbort = giveUp;
  call.follow(gate.queue(job));
  const stopTimer = startTimer(acquireTimeoutMs, () => giveUp(notAcquired(acquireTimeoutMs)));
}

/** Runs a call when `gate` lets it. Its place is held until the work ends, even if its caller is cancelled. */
export function admit(gate: Gate, f: Work, call: Call, weight: number, patience: Patience): void {
  const { maxQueue = Infinity, acquireTimeoutMs = Infinity } = patience;
  if (gate.hasRoomFor(weight)) call.become(gate.launch(f, call.self, call.args, weight));
  else if (gate.waiting >= maxQueue) throw new QueueFullError(maxQueue);
  else if (call.abortable || acquireTimeoutMs < Infinity)
    queueImpatient(gate, f, call, weight, acquireTimeoutMs);
  else call.become(gate.queue(jobOf(f, call.self, call.args, weight)));
}
