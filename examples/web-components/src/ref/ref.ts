import { type HKT, Make } from "preface";

/** The watchers of one cell. Each is run when the cell changes. */
export type Watchers = Set<() => void>;

/** A value that changes over time. Reading it reports each cell that it came from to `track`. */
export interface Ref<A> {
  readonly read: (track: (cell: Watchers) => void) => A;
}

export interface RefF extends HKT {
  readonly type: Ref<this["A"]>;
}

/**
 * `map`, `all` and `gen` all come from these two functions. A derived Ref stores nothing, so it is never out of
 * date, and it depends on just the cells that its latest reading used.
 */
export const Ref = Make.Monad.viaPureAndBind<RefF>({
  pure: (a) => ({ read: () => a }),
  bind: (ref, f) => ({ read: (track) => f(ref.read(track)).read(track) }),
  // One reading calls `f` once, so `gen` needs no history to replay.
  singleShot: true,
});

/** The value that a Ref has now. */
export const current = <A>(ref: Ref<A>): A => ref.read(() => {});
