import { TimeoutError } from "../waiting/errors.js";
import type { Gate, Job } from "../waiting/gate.js";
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

/** A call as a job. It does not keep the Call, which a queue of a million could not afford. */
class Ticket implements Job {
  readonly weight: number;
  wake: Job["wake"];
  stopTimer: (() => void) | undefined;
  private readonly f: Work;
  private readonly self: unknown;
  private readonly args: unknown[];

  constructor(f: Work, { self, args }: Call, weight: number) {
    this.f = f;
    this.self = self;
    this.args = args;
    this.weight = weight;
  }

  start(): Promise<unknown> {
    this.stopTimer?.();
    return attempt(this.f, this.self, this.args);
  }
}

/** Runs a call when `gate` lets it. Its place is held until the work ends, even if its caller is cancelled. */
export function admit(gate: Gate, f: Work, call: Call, weight: number, patience: Patience): void {
  const { maxQueue = Infinity, acquireTimeoutMs = Infinity } = patience;
  const ticket = new Ticket(f, call, weight);
  const running = gate.enter(ticket);
  if (running) {
    call.become(running);
    return;
  }
  if (gate.waiting >= maxQueue) throw new QueueFullError(maxQueue);

  const [outcome, place] = gate.queue(ticket);
  call.onAbort = (reason) => {
    ticket.stopTimer?.();
    gate.withdraw(place);
    call.fail(reason);
  };
  if (acquireTimeoutMs === Infinity) call.become(outcome);
  else {
    ticket.stopTimer = startTimer(acquireTimeoutMs, () => call.onAbort?.(notAcquired(acquireTimeoutMs)));
    call.follow(outcome);
  }
}
