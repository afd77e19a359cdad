import type { Allowance } from "../../internal/scheduling/permits.js";
import { startTimer } from "../../internal/scheduling/timer.js";
import { Line, type Linked } from "../../internal/waiting-line.js";
import { attempt, type Work } from "./call.js";

/** A call that waits. The cost of a long queue is the memory that it holds, so this is all that is kept of one. */
export interface Job extends Linked<Job> {
  readonly f: Work;
  readonly self: unknown;
  /** The list of arguments, or a lone one that is no array as itself, which saves a tenth of the memory. */
  readonly args: unknown;
  readonly weight: number;
  /** Set until the job is woken. */
  wake: ((job: Job) => void) | undefined;
}

export function jobOf(f: Work, self: unknown, given: unknown[], weight: number): Job {
  const args = given.length === 1 && !Array.isArray(given[0]) ? given[0] : given;
  return { f, self, args, weight, wake: undefined, ahead: undefined, behind: undefined };
}

/**
 * Lets work start in the order that it came, as an allowance permits. A job takes nothing until the moment
 * that it starts, so one that is cancelled has nothing to give back.
 */
export class Gate {
  private readonly allowance: Allowance;
  private readonly onIdle: (() => void) | undefined;
  private readonly line = new Line<Job>();
  private running = 0;
  private stopTimer: (() => void) | undefined;

  constructor(allowance: Allowance, onIdle?: () => void) {
    this.allowance = allowance;
    this.onIdle = onIdle;
  }

  get waiting(): number {
    return this.line.size;
  }

  /** Whether a call may start now, without passing one that waits. */
  hasRoomFor(weight: number): boolean {
    return this.line.size === 0 && this.allowance.waitMs(weight) === 0;
  }

  /** Starts a call, for which there must be room. */
  launch(f: Work, self: unknown, args: unknown[], weight: number): Promise<unknown> {
    this.running++;
    return this.allowance.spend(weight, () => attempt(f, self, args)).then(this.onValue, this.onRejection);
  }

  /** Starts a job when its turn comes, unless it is withdrawn first. */
  queue(job: Job): Promise<unknown> {
    this.line.join(job);
    // A promise made here starts the job in its caller's async context, and not in that of whoever made room.
    const turn = new Promise<Job>((wake) => {
      job.wake = wake;
    });
    if (this.line.size === 1) this.callNext();
    return turn.then(this.onTurn);
  }

  withdraw(job: Job): void {
    const wasFirst = job === this.line.first;
    if (this.line.leave(job) && wasFirst) this.callNext();
  }

  // All jobs share these three, so that a job needs no closure.

  private readonly onTurn = (job: Job): Promise<unknown> | undefined => {
    if (!this.line.leave(job)) return undefined;
    const { f, self, args, weight } = job;
    const outcome = this.launch(f, self, Array.isArray(args) ? args : [args], weight);
    this.callNext();
    return outcome;
  };

  private readonly onValue = (value: unknown): unknown => {
    this.running--;
    this.allowance.release();
    if (!this.stopTimer) this.callNext();
    return value;
  };

  private readonly onRejection = (error: unknown): never => {
    throw this.onValue(error);
  };

  private callNext(): void {
    this.stopTimer?.();
    this.stopTimer = undefined;
    const job = this.line.first;
    if (!job && this.running === 0) this.onIdle?.();
    if (!job?.wake) return;
    const waitMs = this.allowance.waitMs(job.weight);
    if (waitMs === 0) {
      job.wake(job);
      job.wake = undefined;
    } else if (waitMs < Infinity) this.stopTimer = startTimer(waitMs, () => this.callNext());
  }
}
