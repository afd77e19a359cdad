import { Line, type Place } from "../../data/plain/line.js";
import type { Allowance } from "./permits.js";
import { startTimer } from "./timer.js";

export interface Job {
  readonly weight: number;
  start(): Promise<unknown>;
  /** The gate's own: set while the job waits to be woken. */
  wake: ((place: Place<Job>) => void) | undefined;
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

  /** Starts a job if there is room and nobody is waiting. */
  enter(job: Job): Promise<unknown> | undefined {
    return this.line.size === 0 && this.allowance.waitMs(job.weight) === 0 ? this.launch(job) : undefined;
  }

  /** Starts a job when its turn comes, unless its place is withdrawn first. */
  queue(job: Job): [outcome: Promise<unknown>, place: Place<Job>] {
    const place = this.line.join(job);
    // A promise made here starts the job in its caller's async context, and not in that of whoever made room.
    const turn = new Promise<Place<Job>>((wake) => {
      job.wake = wake;
    });
    if (this.line.size === 1) this.callNext();
    return [turn.then(this.onTurn), place];
  }

  withdraw(place: Place<Job>): void {
    const wasFirst = place === this.line.first;
    if (this.line.leave(place) && wasFirst) this.callNext();
  }

  // All jobs share these three. A long queue's cost is the memory that it holds, so a job has no closure.

  private readonly onTurn = (place: Place<Job>): Promise<unknown> | undefined => {
    if (!this.line.leave(place)) return undefined;
    const outcome = this.launch(place.item);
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

  private launch(job: Job): Promise<unknown> {
    this.running++;
    return this.allowance.spend(job.weight, () => job.start()).then(this.onValue, this.onRejection);
  }

  private callNext(): void {
    this.stopTimer?.();
    this.stopTimer = undefined;
    const place = this.line.first;
    if (!place && this.running === 0) this.onIdle?.();
    if (!place?.item.wake) return;
    const waitMs = this.allowance.waitMs(place.item.weight);
    if (waitMs === 0) {
      place.item.wake(place);
      place.item.wake = undefined;
    } else if (waitMs < Infinity) this.stopTimer = startTimer(waitMs, () => this.callNext());
  }
}
