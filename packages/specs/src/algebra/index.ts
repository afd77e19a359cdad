export type { BoundedLattice, Lattice } from "./lattice.js";
export type { Monoid } from "./monoid.js";
export type { Semigroup } from "./semigroup.js";
export type {
  BoundedJoinSemilattice,
  BoundedMeetSemilattice,
  JoinSemilattice,
  MeetSemilattice,
} from "./semilattice.js";
