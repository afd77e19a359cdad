export type { AlgebraOptions } from "./given.js";
export { boundedLattice, lattice } from "./lattice.js";
export { monoid } from "./monoid.js";
export { semigroup } from "./semigroup.js";
export {
  boundedJoinSemilattice,
  boundedMeetSemilattice,
  joinSemilattice,
  meetSemilattice,
} from "./semilattice.js";
