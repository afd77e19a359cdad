import { Line } from "../../data/plain/line.js";
import type { Allowance } from "./permits.js";

/** At most `maxCalls` starts, of `maxWeight` in all, within any `windowMs`. Setting the date does not move it. */
export function slidingWindow(windowMs: number, maxCalls: number, maxWeight: number): Allowance {
  const starts = new Line<{ expiry: number; readonly weight: number }>();
  let total = 0;
  return {
    waitMs(weight) {
      const now = performance.now();
      while (starts.first && starts.first.item.expiry <= now) {
        total -= starts.first.item.weight;
        starts.leave(starts.first);
      }
      if (!starts.first) {
        // Fractions that were added and taken away need not come to exactly 0.
        total = 0;
        return 0;
      }
      return starts.size < maxCalls && total + weight <= maxWeight ? 0 : starts.first.item.expiry - now;
    },
    spend(weight, start) {
      const { item } = starts.join({ expiry: performance.now() + windowMs, weight });
      total += weight;
      const work = start();
      // The call may have reached its server at any moment until now, so the latest is the safe one to count.
      item.expiry = performance.now() + windowMs;
      return work;
    },
    release() {},
  };
}
