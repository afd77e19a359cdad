import type { MeetSemilattice } from "@preface/specs";
import { meet } from "../../algebra/semilattice.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraVia } from "../stage-types.js";

/**
 * Builds a MeetSemilattice from `meet`, which gives what two values have in common.
 *
 * @example
 * const Flags = Make.MeetSemilattice.viaMeet<number>({ meet: (a, b) => a & b });
 * Flags["&&"](0b110, 0b011); // => 0b010
 */
export const viaMeet: <A>(core: MeetSemilattice.WithMeet<A>) => MeetSemilattice<A> = /* @__PURE__ */ builder(
  meet,
  "viaMeet",
);

/**
 * The first stage of `viaMeet`: the Core alone.
 *
 * @example
 * Make.MeetSemilattice.coreViaMeet<number>({ meet: Math.min }).meet(1, 2); // => 1
 */
export const coreViaMeet: <A>(core: MeetSemilattice.WithMeet<A>) => MeetSemilattice.Core<A> =
  /* @__PURE__ */ coreBuilder(meet, "viaMeet");

export const infix: AlgebraStageAfterCore<"MeetSemilattice", "Infix"> = /* @__PURE__ */ stage(meet, "Infix");
export const via: AlgebraVia<"MeetSemilattice"> = /* @__PURE__ */ assembler(meet);
