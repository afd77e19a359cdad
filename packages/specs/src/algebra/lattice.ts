import type {
  BoundedJoinSemilattice,
  BoundedMeetSemilattice,
  JoinSemilattice,
  MeetSemilattice,
  Module,
} from "./semilattice.js";

/**
 * A `join` and a `meet` that agree on which values are greater, as union and intersection do.
 *
 * Laws: `meet(a, join(a, b)) = a` and `join(a, meet(a, b)) = a`.
 */
export interface Lattice<A> extends Module<Lattice.Core<A>, Lattice.Infix<A>, Lattice.DataLast<A>> {}

export declare namespace Lattice {
  interface Core<A> extends JoinSemilattice.Core<A>, MeetSemilattice.Core<A> {}
  interface Infix<A> extends JoinSemilattice.Infix<A>, MeetSemilattice.Infix<A> {}
  interface DataLast<A> extends JoinSemilattice.DataLast<A>, MeetSemilattice.DataLast<A> {}
  interface WithJoinAndMeet<A> extends Core<A> {}
}

/**
 * A Lattice with a least value, `bottom`, and a greatest, `top`.
 *
 * Laws: `join(a, bottom) = a` and `meet(a, top) = a`.
 */
export interface BoundedLattice<A>
  extends Module<BoundedLattice.Core<A>, BoundedLattice.Infix<A>, BoundedLattice.DataLast<A>> {}

export declare namespace BoundedLattice {
  interface Core<A> extends BoundedJoinSemilattice.Core<A>, BoundedMeetSemilattice.Core<A> {}
  interface Infix<A> extends Lattice.Infix<A> {}
  interface DataLast<A> extends Lattice.DataLast<A> {}
  interface WithBoundedJoinLatticeAndBoundedMeetLattice<A> extends Core<A> {}
}
