/**
 * # Merge in any order
 *
 * Two servers count visits. Each knows its own count, and the last that it
 * heard of the other's. Counts only grow, but messages may come late or
 * twice. Write `join`, which merges two views and loses nothing.
 */
import { Make } from "preface";

type Visits = { east: number; west: number };

export const Visits = Make.JoinSemilattice.viaJoin<Visits>({
  join: (a, b) => b,
});
