import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export interface AlgebraModules<A> {
  BoundedJoinSemilattice: Specs.BoundedJoinSemilattice<A>;
  BoundedLattice: Specs.BoundedLattice<A>;
  BoundedMeetSemilattice: Specs.BoundedMeetSemilattice<A>;
  JoinSemilattice: Specs.JoinSemilattice<A>;
  Lattice: Specs.Lattice<A>;
  MeetSemilattice: Specs.MeetSemilattice<A>;
  Monoid: Specs.Monoid<A>;
  Semigroup: Specs.Semigroup<A>;
}
