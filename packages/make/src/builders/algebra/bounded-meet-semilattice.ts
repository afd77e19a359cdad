import type { BoundedMeetSemilattice, MeetSemilattice } from "@preface/specs";
import { boundedMeet, meet } from "../../algebra/semilattice.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { coreOverBuilder, type Foundation, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraVia } from "../stage-types.js";

const foundation: Foundation = { over: [meet], needs: ["top"] };

/**
 * Builds a BoundedMeetSemilattice from `meet` and the greatest value, `top`.
 *
 * @example
 * const Limit = Make.BoundedMeetSemilattice.viaMeetAndTop<number>({ meet: Math.min, top: Infinity });
 * [30, 10].reduce((a, b) => Limit.meet(a, b), Limit.top); // => 10
 */
export const viaMeetAndTop: <A>(core: BoundedMeetSemilattice.WithMeetAndTop<A>) => BoundedMeetSemilattice<A> =
  /* @__PURE__ */ builder(boundedMeet, "viaMeetAndTop");

/**
 * Builds a BoundedMeetSemilattice by adding `top` to a MeetSemilattice.
 *
 * @example
 * const Shared = Make.BoundedMeetSemilattice.overMeetSemilatticeAndViaTop(Lattices.set<string>(), {
 *   top: new Set(["read", "write"]),
 * });
 * Shared.meet(Shared.top, new Set(["read"])); // => new Set(["read"])
 */
export const overMeetSemilatticeAndViaTop: <A>(
  semilattice: MeetSemilattice<A>,
  extra: NoInfer<BoundedMeetSemilattice.WithTop<A>>,
) => BoundedMeetSemilattice<A> = /* @__PURE__ */ overBuilder(
  boundedMeet,
  "overMeetSemilatticeAndViaTop",
  foundation,
);

/**
 * The first stage of `viaMeetAndTop`: the Core alone.
 *
 * @example
 * Make.BoundedMeetSemilattice.coreViaMeetAndTop<number>({ meet: Math.min, top: 100 }).top; // => 100
 */
export const coreViaMeetAndTop: <A>(
  core: BoundedMeetSemilattice.WithMeetAndTop<A>,
) => BoundedMeetSemilattice.Core<A> = /* @__PURE__ */ coreBuilder(boundedMeet, "viaMeetAndTop");

/**
 * The first stage of `overMeetSemilatticeAndViaTop`: the Core alone.
 *
 * @example
 * Make.BoundedMeetSemilattice.coreOverMeetSemilatticeAndViaTop(Lattices.boolean.Core, { top: true }).top; // => true
 */
export const coreOverMeetSemilatticeAndViaTop: <A>(
  semilattice: MeetSemilattice.Core<A>,
  extra: NoInfer<BoundedMeetSemilattice.WithTop<A>>,
) => BoundedMeetSemilattice.Core<A> = /* @__PURE__ */ coreOverBuilder(
  boundedMeet,
  "coreOverMeetSemilatticeAndViaTop",
  foundation,
);

export const infix: AlgebraStageAfterCore<"BoundedMeetSemilattice", "Infix"> = /* @__PURE__ */ stage(
  boundedMeet,
  "Infix",
);
export const via: AlgebraVia<"BoundedMeetSemilattice"> = /* @__PURE__ */ assembler(boundedMeet);
