import type { BoundedJoinSemilattice, BoundedLattice, BoundedMeetSemilattice } from "@preface/specs";
import { boundedLattice } from "../../algebra/lattice.js";
import { boundedJoin, boundedMeet } from "../../algebra/semilattice.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { coreOverBuilder, type Foundation, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraVia } from "../stage-types.js";

const foundation: Foundation = { over: [boundedJoin, boundedMeet], needs: [] };

/**
 * Builds a BoundedLattice from one object that has `join`, `bottom`, `meet` and `top`.
 *
 * @example
 * const Percent = Make.BoundedLattice.viaBoundedJoinLatticeAndBoundedMeetLattice<number>({
 *   join: Math.max,
 *   bottom: 0,
 *   meet: Math.min,
 *   top: 100,
 * });
 * Percent.join(40, Percent.top); // => 100
 */
export const viaBoundedJoinLatticeAndBoundedMeetLattice: <A>(
  core: BoundedLattice.WithBoundedJoinLatticeAndBoundedMeetLattice<A>,
) => BoundedLattice<A> = /* @__PURE__ */ builder(
  boundedLattice,
  "viaBoundedJoinLatticeAndBoundedMeetLattice",
);

/**
 * Builds a BoundedLattice from its two halves.
 *
 * @example
 * const Byte = Make.BoundedLattice.overBoundedJoinLatticeAndBoundedMeetLattice(
 *   Make.BoundedJoinSemilattice.viaJoinAndBottom<number>({ join: (a, b) => a | b, bottom: 0 }),
 *   Make.BoundedMeetSemilattice.viaMeetAndTop<number>({ meet: (a, b) => a & b, top: 255 }),
 * );
 * Byte.meet(Byte.top, 9); // => 9
 */
export const overBoundedJoinLatticeAndBoundedMeetLattice: <A>(
  join: BoundedJoinSemilattice<A>,
  meet: BoundedMeetSemilattice<A>,
) => BoundedLattice<A> = /* @__PURE__ */ overBuilder(
  boundedLattice,
  "overBoundedJoinLatticeAndBoundedMeetLattice",
  foundation,
);

/**
 * The first stage of `viaBoundedJoinLatticeAndBoundedMeetLattice`: the Core alone.
 *
 * @example
 * Make.BoundedLattice.coreViaBoundedJoinLatticeAndBoundedMeetLattice(Lattices.boolean.Core).top; // => true
 */
export const coreViaBoundedJoinLatticeAndBoundedMeetLattice: <A>(
  core: BoundedLattice.WithBoundedJoinLatticeAndBoundedMeetLattice<A>,
) => BoundedLattice.Core<A> = /* @__PURE__ */ coreBuilder(
  boundedLattice,
  "viaBoundedJoinLatticeAndBoundedMeetLattice",
);

/**
 * The first stage of `overBoundedJoinLatticeAndBoundedMeetLattice`: the Core alone.
 *
 * @example
 * const { Core } = Lattices.boolean;
 * Make.BoundedLattice.coreOverBoundedJoinLatticeAndBoundedMeetLattice(Core, Core).bottom; // => false
 */
export const coreOverBoundedJoinLatticeAndBoundedMeetLattice: <A>(
  join: BoundedJoinSemilattice.Core<A>,
  meet: BoundedMeetSemilattice.Core<A>,
) => BoundedLattice.Core<A> = /* @__PURE__ */ coreOverBuilder(
  boundedLattice,
  "coreOverBoundedJoinLatticeAndBoundedMeetLattice",
  foundation,
);

export const infix: AlgebraStageAfterCore<"BoundedLattice", "Infix"> = /* @__PURE__ */ stage(
  boundedLattice,
  "Infix",
);
export const via: AlgebraVia<"BoundedLattice"> = /* @__PURE__ */ assembler(boundedLattice);
