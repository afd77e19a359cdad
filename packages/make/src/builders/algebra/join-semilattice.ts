import type { JoinSemilattice } from "@preface/specs";
import { join } from "../../algebra/semilattice.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraVia } from "../stage-types.js";

/**
 * Builds a JoinSemilattice from `join`, which merges two values and loses nothing of either.
 *
 * @example
 * const Version = Make.JoinSemilattice.viaJoin<number>({ join: Math.max });
 * pipe(3, Version.join(7), Version.join(5)); // => 7
 */
export const viaJoin: <A>(core: JoinSemilattice.WithJoin<A>) => JoinSemilattice<A> = /* @__PURE__ */ builder(
  join,
  "viaJoin",
);

/**
 * The first stage of `viaJoin`: the Core alone.
 *
 * @example
 * Make.JoinSemilattice.coreViaJoin<number>({ join: Math.max }).join(1, 2); // => 2
 */
export const coreViaJoin: <A>(core: JoinSemilattice.WithJoin<A>) => JoinSemilattice.Core<A> =
  /* @__PURE__ */ coreBuilder(join, "viaJoin");

export const infix: AlgebraStageAfterCore<"JoinSemilattice", "Infix"> = /* @__PURE__ */ stage(join, "Infix");
export const via: AlgebraVia<"JoinSemilattice"> = /* @__PURE__ */ assembler(join);
