export * as BoundedJoinSemilattice from "../builders/algebra/bounded-join-semilattice.js";
export * as BoundedLattice from "../builders/algebra/bounded-lattice.js";
export * as BoundedMeetSemilattice from "../builders/algebra/bounded-meet-semilattice.js";
export * as JoinSemilattice from "../builders/algebra/join-semilattice.js";
export * as Lattice from "../builders/algebra/lattice.js";
export * as MeetSemilattice from "../builders/algebra/meet-semilattice.js";
export * as Monoid from "../builders/algebra/monoid.js";
export * as Semigroup from "../builders/algebra/semigroup.js";
