import type { Applicative, Functor, HKT, Kind } from "@preface/specs";
import { definition } from "../covariant/functor.js";
import { demandModule } from "../mechanism/builders.js";
import { typed } from "../program/nodes.js";
import { type Independent, independent, promote } from "./expression.js";
import { byFunction, type ToMonoid, type Translation } from "./over-functor.js";
import { anApplicative, summariser, translator } from "./translate.js";

/** A fixed list of instructions, each a value of the functor `F`, and a way to make an `A` from their answers. */
export interface FreeApplicative<A, F extends HKT> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~FreeApplicative": readonly [value: A, instructions: F];
}

/** FreeApplicative, for `Make` and `Kind`. */
export interface FreeApplicativeF<F extends HKT> extends HKT {
  readonly type: FreeApplicative<this["A"], F>;
}

/** What `overFunctor` gives. */
export interface Module<F extends HKT> extends Independent<FreeApplicativeF<F>> {
  /**
   * A program of one instruction.
   *
   * @example
   * const Menu = Make.FreeApplicative.overFunctor(List.Functor);
   * const main = Menu.promote(["soup", "pie"]);
   * Menu.toApplicative(Option.Applicative)(main, List.last); // => Option.some("pie")
   */
  promote<A>(instruction: Kind<F, A>): FreeApplicative<A, F>;
  /**
   * Translates each instruction into a step of `A`, in written order. Safe at any length.
   *
   * @example
   * const Menu = Make.FreeApplicative.overFunctor(List.Functor);
   * const meal = Menu.all([Menu.promote(["soup", "pie"]), Menu.promote(["tea"])]);
   * Menu.toApplicative(Option.Applicative)(meal, List.head); // => Option.some(["soup", "tea"])
   */
  toApplicative<G extends HKT>(A: Applicative<G>): Translation<FreeApplicativeF<F>, F, G>;
  /**
   * Sums up the instructions in written order, and runs none.
   *
   * @example
   * const Menu = Make.FreeApplicative.overFunctor(List.Functor);
   * const meal = Menu.all([Menu.promote(["soup", "pie"]), Menu.promote(["tea"])]);
   * Menu.toMonoid(Monoids.sum)(meal, (choices) => choices.length); // => 3
   */
  readonly toMonoid: ToMonoid<FreeApplicativeF<F>, F>;
}

/**
 * Makes an applicative out of any functor, whose values become the instructions. No step depends on another's
 * answer, so one description can be both run and read: a parser of options, and its help text.
 *
 * @example
 * const Menu = Make.FreeApplicative.overFunctor(List.Functor);
 * const meal = Menu.all({ main: Menu.promote(["soup", "pie"]), glasses: Menu.promote([1, 2, 3]) });
 * Menu.toMonoid(Monoids.product)(meal, (choices) => choices.length); // => 6
 * Menu.toApplicative(Option.Applicative)(meal, List.head); // => Option.some({ main: "soup", glasses: 1 })
 */
export function overFunctor<F extends HKT>(F: Functor.Core<F>): Module<F> {
  demandModule("Make.FreeApplicative.overFunctor", definition, F);
  return typed({
    ...independent("FreeApplicative"),
    promote,
    toApplicative: translator("FreeApplicative.toApplicative", anApplicative, byFunction),
    toMonoid: summariser("FreeApplicative.toMonoid", byFunction),
  });
}

export type { Summary, Translation } from "./over-functor.js";
