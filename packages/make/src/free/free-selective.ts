import type { Functor, HKT, Kind, Selective } from "@preface/specs";
import { definition } from "../covariant/functor.js";
import { demandModule } from "../mechanism/builders.js";
import { typed } from "../program/nodes.js";
import { type Branching, branching, promote } from "./expression.js";
import { byFunction, type ToMonoid, type Translation } from "./over-functor.js";
import { aSelective, summariser, translator } from "./translate.js";

/** A program with fixed branches, whose instructions are values of the functor `F`, and which ends with an `A`. */
export interface FreeSelective<A, F extends HKT> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~FreeSelective": readonly [value: A, instructions: F];
}

/** FreeSelective, for `Make` and `Kind`. */
export interface FreeSelectiveF<F extends HKT> extends HKT {
  readonly type: FreeSelective<this["A"], F>;
}

/** What `overFunctor` gives. */
export interface Module<F extends HKT> extends Branching<FreeSelectiveF<F>> {
  /**
   * A program of one instruction.
   *
   * @example
   * const Plan = Make.FreeSelective.overFunctor(List.Functor);
   * const ride = Plan.promote(["bus", "tram"]);
   * Plan.toSelective(Option.Selective)(ride, List.last); // => Option.some("tram")
   */
  promote<A>(instruction: Kind<F, A>): FreeSelective<A, F>;
  /**
   * Translates each instruction, of every branch, into a step of `S`, which then skips those that it may. Safe
   * at any length; but conditions that nest inside one another nest as deeply in `S`'s own `select`.
   *
   * @example
   * const Plan = Make.FreeSelective.overFunctor(List.Functor);
   * const trip = Plan.ifElse(Plan.promote([false]), Plan.promote<string>([]), Plan.promote(["walk"]));
   * // The empty list becomes None, but its branch is skipped.
   * Plan.toSelective(Option.Selective)(trip, List.head); // => Option.some("walk")
   */
  toSelective<G extends HKT>(S: Selective<G>): Translation<FreeSelectiveF<F>, F, G>;
  /**
   * Sums up the instructions of every branch in written order, and runs none.
   *
   * @example
   * const Plan = Make.FreeSelective.overFunctor(List.Functor);
   * const trip = Plan.ifElse(Plan.promote([true]), Plan.promote(["bus"]), Plan.promote(["walk"]));
   * Plan.toMonoid(List.Monoid<unknown>())(trip, (choices) => choices); // => [true, "bus", "walk"]
   */
  readonly toMonoid: ToMonoid<FreeSelectiveF<F>, F>;
}

/**
 * Makes a selective out of any functor, whose values become the instructions. `Make.FreerSelective` does the
 * same job with no functor to write.
 *
 * @example
 * const Plan = Make.FreeSelective.overFunctor(List.Functor);
 * const trip = Plan.ifElse(Plan.promote([true]), Plan.promote(["bus", "tram"]), Plan.promote<string>([]));
 * Plan.toMonoid(Monoids.sum)(trip, (choices) => choices.length); // => 3
 * Plan.toSelective(Option.Selective)(trip, List.head); // => Option.some("bus")
 */
export function overFunctor<F extends HKT>(F: Functor.Core<F>): Module<F> {
  demandModule("Make.FreeSelective.overFunctor", definition, F);
  return typed({
    ...branching("FreeSelective"),
    promote,
    toSelective: translator("FreeSelective.toSelective", aSelective, byFunction),
    toMonoid: summariser("FreeSelective.toMonoid", byFunction),
  });
}
