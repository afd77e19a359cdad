/** The module whose parts are `Core` and `Infix`. The data-first forms come last, as in a Semigroup. */
export type Module<Core, Infix, DataLast> = DataLast &
  Core &
  Infix & { readonly Core: Core; readonly Infix: Infix };

/**
 * A way to find what two values have in common: the intersection of two sets, the lower of two limits.
 * Grouping, order and repetition do not matter.
 *
 * Laws: `meet` is associative, `meet(a, b) = meet(b, a)` and `meet(a, a) = a`.
 */
export interface MeetSemilattice<A>
  extends Module<MeetSemilattice.Core<A>, MeetSemilattice.Infix<A>, MeetSemilattice.DataLast<A>> {}

export declare namespace MeetSemilattice {
  interface Core<A> {
    /** The greatest value that neither `a` nor `b` falls short of. */
    readonly meet: (a: A, b: A) => A;
  }
  interface Infix<A> {
    /** `meet`. */
    "&&"(a: A, b: A): A;
  }
  interface DataLast<A> {
    meet(b: A): (a: A) => A;
    "&&"(b: A): (a: A) => A;
  }
  interface WithMeet<A> extends Core<A> {}
}

/**
 * A way to merge two values so that nothing of either is lost: the union of two sets, the later of two versions.
 * It is the mirror image of a MeetSemilattice, and has the same laws for `join`.
 */
export interface JoinSemilattice<A>
  extends Module<JoinSemilattice.Core<A>, JoinSemilattice.Infix<A>, JoinSemilattice.DataLast<A>> {}

export declare namespace JoinSemilattice {
  interface Core<A> {
    /** The least value that covers both `a` and `b`. */
    readonly join: (a: A, b: A) => A;
  }
  interface Infix<A> {
    /** `join`. */
    "||"(a: A, b: A): A;
  }
  interface DataLast<A> {
    join(b: A): (a: A) => A;
    "||"(b: A): (a: A) => A;
  }
  interface WithJoin<A> extends Core<A> {}
}

/**
 * A MeetSemilattice with a greatest value.
 *
 * Law: `meet(a, top) = a`.
 */
export interface BoundedMeetSemilattice<A>
  extends Module<
    BoundedMeetSemilattice.Core<A>,
    BoundedMeetSemilattice.Infix<A>,
    BoundedMeetSemilattice.DataLast<A>
  > {}

export declare namespace BoundedMeetSemilattice {
  interface Core<A> extends MeetSemilattice.Core<A>, WithTop<A> {}
  interface Infix<A> extends MeetSemilattice.Infix<A> {}
  interface DataLast<A> extends MeetSemilattice.DataLast<A> {}
  interface WithMeetAndTop<A> extends Core<A> {}
  interface WithTop<A> {
    /** The greatest value, which `meet` ignores. */
    readonly top: A;
  }
}

/**
 * A JoinSemilattice with a least value.
 *
 * Law: `join(a, bottom) = a`.
 */
export interface BoundedJoinSemilattice<A>
  extends Module<
    BoundedJoinSemilattice.Core<A>,
    BoundedJoinSemilattice.Infix<A>,
    BoundedJoinSemilattice.DataLast<A>
  > {}

export declare namespace BoundedJoinSemilattice {
  interface Core<A> extends JoinSemilattice.Core<A>, WithBottom<A> {}
  interface Infix<A> extends JoinSemilattice.Infix<A> {}
  interface DataLast<A> extends JoinSemilattice.DataLast<A> {}
  interface WithJoinAndBottom<A> extends Core<A> {}
  interface WithBottom<A> {
    /** The least value, which `join` ignores. */
    readonly bottom: A;
  }
}
