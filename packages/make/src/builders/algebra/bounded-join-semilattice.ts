import type { BoundedJoinSemilattice, JoinSemilattice } from "@preface/specs";
import { boundedJoin, join } from "../../algebra/semilattice.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { coreOverBuilder, type Foundation, overBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AlgebraStageAfterCore, AlgebraVia } from "../stage-types.js";

const foundation: Foundation = { over: [join], needs: ["bottom"] };

/**
 * Builds a BoundedJoinSemilattice from `join` and the least value, `bottom`.
 *
 * @example
 * const Flags = Make.BoundedJoinSemilattice.viaJoinAndBottom<number>({ join: (a, b) => a | b, bottom: 0 });
 * Flags["||"](Flags.bottom, 0b101); // => 0b101
 */
export const viaJoinAndBottom: <A>(
  core: BoundedJoinSemilattice.WithJoinAndBottom<A>,
) => BoundedJoinSemilattice<A> = /* @__PURE__ */ builder(boundedJoin, "viaJoinAndBottom");

/**
 * Builds a BoundedJoinSemilattice by adding `bottom` to a JoinSemilattice.
 *
 * @example
 * const Later = Make.JoinSemilattice.viaJoin<number>({ join: Math.max });
 * const Version = Make.BoundedJoinSemilattice.overJoinSemilatticeAndViaBottom(Later, { bottom: 0 });
 * Version.join(Version.bottom, 4); // => 4
 */
export const overJoinSemilatticeAndViaBottom: <A>(
  semilattice: JoinSemilattice<A>,
  extra: NoInfer<BoundedJoinSemilattice.WithBottom<A>>,
) => BoundedJoinSemilattice<A> = /* @__PURE__ */ overBuilder(
  boundedJoin,
  "overJoinSemilatticeAndViaBottom",
  foundation,
);

/**
 * The first stage of `viaJoinAndBottom`: the Core alone.
 *
 * @example
 * Make.BoundedJoinSemilattice.coreViaJoinAndBottom<number>({ join: Math.max, bottom: 0 }).bottom; // => 0
 */
export const coreViaJoinAndBottom: <A>(
  core: BoundedJoinSemilattice.WithJoinAndBottom<A>,
) => BoundedJoinSemilattice.Core<A> = /* @__PURE__ */ coreBuilder(boundedJoin, "viaJoinAndBottom");

/**
 * The first stage of `overJoinSemilatticeAndViaBottom`: the Core alone.
 *
 * @example
 * const { Core } = Lattices.boolean;
 * Make.BoundedJoinSemilattice.coreOverJoinSemilatticeAndViaBottom(Core, { bottom: false }).bottom; // => false
 */
export const coreOverJoinSemilatticeAndViaBottom: <A>(
  semilattice: JoinSemilattice.Core<A>,
  extra: NoInfer<BoundedJoinSemilattice.WithBottom<A>>,
) => BoundedJoinSemilattice.Core<A> = /* @__PURE__ */ coreOverBuilder(
  boundedJoin,
  "coreOverJoinSemilatticeAndViaBottom",
  foundation,
);

export const infix: AlgebraStageAfterCore<"BoundedJoinSemilattice", "Infix"> = /* @__PURE__ */ stage(
  boundedJoin,
  "Infix",
);
export const via: AlgebraVia<"BoundedJoinSemilattice"> = /* @__PURE__ */ assembler(boundedJoin);
