import type {
  Arrow,
  Bifunctor,
  Category,
  Closed,
  CokleisliBifunctorF,
  CokleisliF,
  Comonad,
  Contravariant,
  Functor,
  HKT,
  Profunctor,
  Strong,
} from "@preface/specs";
import { definition as arrowDefinition } from "../../arrow/arrow.js";
import { definition as categoryDefinition } from "../../arrow/category.js";
import * as Cokleisli from "../../construction/cokleisli.js";
import { functionsBuilder } from "../../construction/from.js";
import { definition as contravariantDefinition } from "../../contravariant/contravariant.js";
import { definition as comonadDefinition } from "../../covariant/comonad.js";
import { definition as functorDefinition } from "../../covariant/functor.js";
import { definition as bifunctorDefinition } from "../../profunctor/bifunctor.js";
import { definition as closedDefinition } from "../../profunctor/closed.js";
import { definition as profunctorDefinition } from "../../profunctor/profunctor.js";
import { definition as strongDefinition } from "../../profunctor/strong.js";

/**
 * For functions that take a consumer, such as a predicate: changes what they feed to it, and what they give.
 *
 * @example
 * const Searches = Make.Cokleisli.bifunctor(Predicate.Contravariant);
 * const count = (test: Predicate<string>) => ["a", "bb", "cc"].filter(test).length;
 * Searches.mapFst(count, (text) => text.length)((n) => n === 2); // => 2
 */
export const bifunctor: <C extends HKT, A = never, E = never>(
  contravariant: Contravariant.Core<C>,
) => Bifunctor<CokleisliBifunctorF<C, A, E>> = /* @__PURE__ */ functionsBuilder(
  "Make.Cokleisli.bifunctor",
  bifunctorDefinition,
  contravariantDefinition,
  Cokleisli.bifunctor,
);

/**
 * Adapts the items and the result of a function that reads a whole context, such as a list.
 *
 * @example
 * const Steps = Make.Cokleisli.profunctor(List.Functor);
 * const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);
 * Steps.contramapFst(sum, (text: string) => text.length)(["a", "bb"]); // => 3
 */
export const profunctor: <W extends HKT, E = never, R = unknown>(
  functor: Functor.Core<W>,
) => Profunctor<CokleisliF<W, E, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Cokleisli.profunctor",
  profunctorDefinition,
  functorDefinition,
  Cokleisli.profunctor,
);

/**
 * Runs a function that reads a whole context on what a context of functions gives.
 *
 * @example
 * const Steps = Make.Cokleisli.closed(List.Functor);
 * const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);
 * Steps.closed<number, number, number>(sum)([Math.floor, Math.ceil])(1.5); // => 3
 */
export const closed: <W extends HKT, E = never, R = unknown>(
  functor: Functor.Core<W>,
) => Closed<CokleisliF<W, E, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Cokleisli.closed",
  closedDefinition,
  functorDefinition,
  Cokleisli.closed,
);

/**
 * Runs a function that reads a whole context on one half of each pair. The other half is taken from the
 * focus.
 *
 * @example
 * const Steps = Make.Cokleisli.strong(NonEmptyList.Comonad);
 * const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);
 * Steps.fst(sum)([[1, "a"], [2, "b"]]); // => [3, "a"]
 */
export const strong: <W extends HKT, E = never, R = unknown>(
  comonad: Comonad.Core<W>,
) => Strong<CokleisliF<W, E, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Cokleisli.strong",
  strongDefinition,
  comonadDefinition,
  Cokleisli.strong,
);

/**
 * Joins functions that read a whole context: the earlier one runs at every position, and the later one reads
 * its results.
 *
 * @example
 * const Steps = Make.Cokleisli.category(NonEmptyList.Comonad);
 * const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);
 * Steps.compose(sum, sum)([1, 2, 3]); // => 14
 */
export const category: <W extends HKT, E = never, R = unknown>(
  comonad: Comonad.Core<W>,
) => Category<CokleisliF<W, E, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Cokleisli.category",
  categoryDefinition,
  comonadDefinition,
  Cokleisli.category,
);

/**
 * Wires functions that read a whole context side by side, as well as end to end. A plain function reads the
 * focus.
 *
 * @example
 * const Steps = Make.Cokleisli.arrow(NonEmptyList.Comonad);
 * const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);
 * Steps.fanOut(sum, Steps.arrow(Math.sqrt))([4, 5]); // => [9, 2]
 */
export const arrow: <W extends HKT, E = never, R = unknown>(
  comonad: Comonad.Core<W>,
) => Arrow<CokleisliF<W, E, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Cokleisli.arrow",
  arrowDefinition,
  comonadDefinition,
  Cokleisli.arrow,
);
