import { Line, type Linked } from "../waiting-line.js";
import type { Allowance } from "./permits.js";

interface Start extends Linked<Start> {
  expiry: number;
  readonly weight: number;
}

/**
 * Whether a weight that is `excess` over `maxWeight` is truly over it. Three times 0.1 is over 0.3 by a rounding
 * error alone. The slack stays under 1, so whole numbers get none.
 */
export function overweight(excess: number, maxWeight: number): boolean {
  return excess > Math.min(4 * Number.EPSILON * maxWeight, 0.5);
}

/** At most `maxCalls` starts, of `maxWeight` in all, within any `windowMs`. Setting the date does not move it. */
export function slidingWindow(windowMs: number, maxCalls: number, maxWeight: number): Allowance {
  const starts = new Line<Start>();
  let total = 0;
  // What rounding has cut from `total`. Left out, it would add up in a window that is never empty.
  let lost = 0;
  const add = (weight: number): void => {
    const sum = total + weight;
    lost += Math.abs(total) >= Math.abs(weight) ? total - sum + weight : weight - sum + total;
    total = sum;
  };
  return {
    waitMs(weight) {
      const now = performance.now();
      while (starts.first && starts.first.expiry <= now) {
        add(-starts.first.weight);
        starts.leave(starts.first);
      }
      if (!starts.first) {
        total = lost = 0;
        return 0;
      }
      const full = starts.size >= maxCalls || overweight(total - maxWeight + weight + lost, maxWeight);
      return full ? starts.first.expiry - now : 0;
    },
    spend(weight, start) {
      const item: Start = {
        expiry: performance.now() + windowMs,
        weight,
        ahead: undefined,
        behind: undefined,
      };
      starts.join(item);
      add(weight);
      const work = start();
      // The call may have reached its server at any moment until now, so the latest is the safe one to count.
      item.expiry = performance.now() + windowMs;
      return work;
    },
    release() {},
  };
}
