import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { decidableCore, tieBreaking, type Verdicts } from "../../internal/relations/instances.js";
import { contramap, type Equivalence, type EquivalenceF } from "./equivalence.js";

const verdicts: Verdicts<boolean> = {
  name: "Equivalence",
  tie: true,
  isTie: (same) => same,
  leftFirst: false,
  rightFirst: false,
};

/** Equivalences for parts and for cases: both parts must agree, and a Left is never the same as a Right. */
export const Decidable: Specs.Decidable<EquivalenceF> =
  /* @__PURE__ */ Make.Decidable.viaContramapAndDivideAndConquer<EquivalenceF>(
    /* @__PURE__ */ decidableCore<boolean>(verdicts, contramap),
  );

/** `Equivalence.Decidable`, seen as a Divisible. */
export const Divisible: Specs.Divisible<EquivalenceF> = Decidable;

/** `Equivalence.Decidable`, seen as a Contravariant. */
export const Contravariant: Specs.Contravariant<EquivalenceF> = Decidable;

/** Moves an equivalence to another type. Of the two conversions, only `from` is called. */
export const Invariant: Specs.Invariant<EquivalenceF, "R"> =
  /* @__PURE__ */ Make.Invariant.fromContravariant(Decidable);

/**
 * Compares by several keys: two values are the same when every equivalence says so.
 *
 * @example
 * const samePlace = Equivalence.Monoid<{ x: number; y: number; label: string }>().reduce([
 *   Equivalence.contramap(Equivalence.identical, (point) => point.x),
 *   Equivalence.contramap(Equivalence.identical, (point) => point.y),
 * ]);
 * samePlace({ x: 1, y: 2, label: "a" }, { x: 1, y: 2, label: "b" }); // => true
 */
export function Monoid<A>(): Specs.Monoid<Equivalence<A>> {
  return tieBreaking(verdicts);
}
