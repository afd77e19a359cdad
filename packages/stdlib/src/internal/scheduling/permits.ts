/** A rule on how much work may start. */
export interface Allowance {
  /** How long until it is worth asking again: 0 if there is room now, Infinity if some work must end first. */
  waitMs(weight: number): number;
  /** Counts one piece of work, and calls `start`. */
  spend<A>(weight: number, start: () => A): A;
  /** Notes that one piece of work has ended. */
  release(): void;
}

/** At most `count` pieces of work at a time. */
export function permits(count: number): Allowance {
  let taken = 0;
  return {
    waitMs: () => (taken < count ? 0 : Infinity),
    spend(_, start) {
      taken++;
      return start();
    },
    release() {
      taken--;
    },
  };
}
