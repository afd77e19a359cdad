import { Line, type Place } from "./line.js";
import type { Allowance } from "./permits.js";
import { startTimer } from "./timer.js";

export interface Waiter {
  readonly weight: number;
  /** Unset once it has been called. */
  wake: (() => void) | undefined;
}

/**
 * Lets work start in the order that it came, as an allowance permits. A waiter takes nothing until the moment
 * that it starts, so one that is cancelled has nothing to give back.
 */
export class Gate {
  private readonly allowance: Allowance;
  private readonly onIdle: (() => void) | undefined;
  private readonly line = new Line<Waiter>();
  private running = 0;
  private stopTimer: (() => void) | undefined;

  constructor(allowance: Allowance, onIdle?: () => void) {
    this.allowance = allowance;
    this.onIdle = onIdle;
  }

  get waiting(): number {
    return this.line.size;
  }

  /** Calls `start` if there is room and nobody is waiting, and gives whether it did. */
  enter(weight: number, start: () => void): boolean {
    if (this.line.size > 0 || this.allowance.waitMs(weight) > 0) return false;
    this.admit(weight, start);
    return true;
  }

  /** Calls `start` when its turn comes, unless the place is withdrawn first. */
  queue(weight: number, start: () => void): Place<Waiter> {
    const waiter: Waiter = { weight, wake: undefined };
    const place = this.line.join(waiter);
    // A promise made here runs `start` in the caller's async context, and not in that of whoever made room.
    new Promise<void>((wake) => {
      waiter.wake = wake;
    }).then(() => {
      if (!this.line.leave(place)) return;
      this.admit(weight, start);
      this.callNext();
    });
    if (this.line.size === 1) this.callNext();
    return place;
  }

  withdraw(place: Place<Waiter>): void {
    const wasFirst = place === this.line.first;
    if (this.line.leave(place) && wasFirst) this.callNext();
  }

  /** Notes that work which was started has ended. */
  release(): void {
    this.running--;
    this.allowance.release();
    if (!this.stopTimer) this.callNext();
  }

  private admit(weight: number, start: () => void): void {
    this.running++;
    this.allowance.spend(weight, start);
  }

  private callNext(): void {
    this.stopTimer?.();
    this.stopTimer = undefined;
    const waiter = this.line.first?.item;
    if (!waiter && this.running === 0) this.onIdle?.();
    if (!waiter?.wake) return;
    const waitMs = this.allowance.waitMs(waiter.weight);
    if (waitMs === 0) {
      waiter.wake();
      waiter.wake = undefined;
    } else if (waitMs < Infinity) this.stopTimer = startTimer(waitMs, () => this.callNext());
  }
}
