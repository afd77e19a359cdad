export * as BoundedJoinSemilattice from "./builders/bounded-join-semilattice.js";
export * as BoundedLattice from "./builders/bounded-lattice.js";
export * as BoundedMeetSemilattice from "./builders/bounded-meet-semilattice.js";
export * as JoinSemilattice from "./builders/join-semilattice.js";
export * as Lattice from "./builders/lattice.js";
export * as MeetSemilattice from "./builders/meet-semilattice.js";
export * as Monoid from "./builders/monoid.js";
export * as Semigroup from "./builders/semigroup.js";
