import type { JoinSemilattice, Lattice, MeetSemilattice } from "@preface/specs";
import { lattice } from "../../algebra/lattice.js";
import { join, meet } from "../../algebra/semilattice.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { coreOverBuilder, type Foundation, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraVia } from "../stage-types.js";

const foundation: Foundation = { over: [join, meet], needs: [] };

/**
 * Builds a Lattice from `join` and `meet`, which must agree on which values are greater.
 *
 * @example
 * const Level = Make.Lattice.viaJoinAndMeet<number>({ join: Math.max, meet: Math.min });
 * pipe(15, Level.join(0), Level.meet(10)); // => 10
 */
export const viaJoinAndMeet: <A>(core: Lattice.WithJoinAndMeet<A>) => Lattice<A> = /* @__PURE__ */ builder(
  lattice,
  "viaJoinAndMeet",
);

/**
 * Builds a Lattice from its two halves.
 *
 * @example
 * const Level = Make.Lattice.overJoinSemilatticeAndMeetSemilattice(
 *   Make.JoinSemilattice.viaJoin<number>({ join: Math.max }),
 *   Make.MeetSemilattice.viaMeet<number>({ meet: Math.min }),
 * );
 * [Level.join(1, 2), Level.meet(1, 2)]; // => [2, 1]
 */
export const overJoinSemilatticeAndMeetSemilattice: <A>(
  join: JoinSemilattice<A>,
  meet: MeetSemilattice<A>,
) => Lattice<A> = /* @__PURE__ */ overBuilder(lattice, "overJoinSemilatticeAndMeetSemilattice", foundation);

/**
 * The first stage of `viaJoinAndMeet`: the Core alone.
 *
 * @example
 * Make.Lattice.coreViaJoinAndMeet<number>({ join: Math.max, meet: Math.min }).meet(1, 2); // => 1
 */
export const coreViaJoinAndMeet: <A>(core: Lattice.WithJoinAndMeet<A>) => Lattice.Core<A> =
  /* @__PURE__ */ coreBuilder(lattice, "viaJoinAndMeet");

/**
 * The first stage of `overJoinSemilatticeAndMeetSemilattice`: the Core alone.
 *
 * @example
 * Make.Lattice.coreOverJoinSemilatticeAndMeetSemilattice<number>({ join: Math.max }, { meet: Math.min }).join(1, 2); // => 2
 */
export const coreOverJoinSemilatticeAndMeetSemilattice: <A>(
  join: JoinSemilattice.Core<A>,
  meet: MeetSemilattice.Core<A>,
) => Lattice.Core<A> = /* @__PURE__ */ coreOverBuilder(
  lattice,
  "coreOverJoinSemilatticeAndMeetSemilattice",
  foundation,
);

export const infix: AlgebraStageAfterCore<"Lattice", "Infix"> = /* @__PURE__ */ stage(lattice, "Infix");
export const via: AlgebraVia<"Lattice"> = /* @__PURE__ */ assembler(lattice);
