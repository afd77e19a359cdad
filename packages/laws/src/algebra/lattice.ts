import * as Make from "@preface/make";
import type { BoundedLattice, Lattice } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { Suite } from "../runner/suite.js";
import { type AlgebraOptions, algebraLaws, type Given } from "./given.js";
import * as semilattice from "./semilattice.js";

const suite: Suite<Lattice.Core<unknown>, Given> = {
  name: "Lattice",
  parents: [semilattice.join, semilattice.meet],
  laws: ({ join, meet }, { a }) => [
    law("meet absorbs join", "meet(a, join(a, b)) = a", { a, b: a }, ({ a, b }) => [meet(a, join(a, b)), a]),
    law("join absorbs meet", "join(a, meet(a, b)) = a", { a, b: a }, ({ a, b }) => [join(a, meet(a, b)), a]),
  ],
  members: () => ({}),
};

const bounded: Suite<BoundedLattice.Core<unknown>, Given> = {
  name: "BoundedLattice",
  parents: [semilattice.boundedJoin, semilattice.boundedMeet, suite],
  laws: (M, { a }) => [
    law("top absorbs", "join(a, top) = top", { a }, ({ a }) => [M.join(a, M.top), M.top]),
    law("bottom absorbs", "meet(a, bottom) = bottom", { a }, ({ a }) => [M.meet(a, M.bottom), M.bottom]),
  ],
  members: () => ({}),
};

/**
 * The laws of a Lattice, and of both its halves. It need not be distributive.
 *
 * @example
 * const Mixed = Make.Lattice.viaJoinAndMeet<number>({ join: Math.max, meet: (a, b) => a & b });
 * await Laws.assert(Laws.lattice(Mixed, { arbitrary: fc.nat() }), { seed: 1 }); // throws "Lattice: meet absorbs join"
 */
export function lattice<A>(M: Lattice<A>, options: AlgebraOptions<NoInfer<A>>): Law[] {
  return algebraLaws(suite, { core: ["join", "meet"], build: Make.Lattice.viaJoinAndMeet }, M, options);
}

/**
 * The laws of a BoundedLattice, of the Lattice that it is, and of both its bounded halves.
 *
 * @example
 * const laws = Laws.boundedLattice(Lattices.boolean, { arbitrary: fc.boolean() });
 * (await Laws.check(laws, { seed: 1 })).ok; // => true
 */
export function boundedLattice<A>(M: BoundedLattice<A>, options: AlgebraOptions<NoInfer<A>>): Law[] {
  const build = Make.BoundedLattice.viaBoundedJoinLatticeAndBoundedMeetLattice;
  return algebraLaws(bounded, { core: ["join", "bottom", "meet", "top"], build }, M, options);
}
