import * as Make from "@preface/make";
import { aModule, demand } from "@preface/make/internal/arguments";
import type * as Specs from "@preface/specs";
import type { HKT, Validation } from "@preface/specs";
import {
  type Accumulating,
  allOf,
  lift2Of,
  traverseOf,
} from "../../internal/error-accumulation/accumulate.js";
import {
  invalid,
  isInvalid,
  isValid,
  type ValidationF,
  valid,
} from "../../internal/error-accumulation/cases.js";
import { altOf, selectiveOf } from "../../internal/error-accumulation/instances.js";
import { applyOf, tailRecOf } from "../../internal/success-or-failure/chain.js";
import { genFnOf, genOf } from "../../internal/success-or-failure/gen.js";
import { traversableOf } from "../../internal/success-or-failure/instances.js";
import { unchanged } from "../../internal/success-or-failure/outcome.js";
import { validation } from "./cases.js";
import { bind, equals, getOrElse, map, match, pure, show } from "./core.js";

/** Validation with its errors fixed at `E`, for `Make` and `Kind`. */
export interface OverF<E> extends HKT {
  readonly type: Validation<this["A"], E>;
}

/** What `over` gives. Its flat members accumulate, but for `bind`, `flatMap`, `gen` and `genFn`, which cannot. */
export interface Module<E>
  extends Specs.Selective<OverF<E>>,
    Pick<Specs.Monad<OverF<E>>, "bind" | "flatMap" | "gen" | "genFn"> {
  /**
   * A value that passed its checks.
   *
   * @example
   * const Faults = Validation.over(Monoids.sum);
   * Faults.valid("Ada"); // => Validation.valid("Ada")
   */
  valid<A>(value: A): Validation<A, E>;
  /**
   * A failure, with all that went wrong as one value.
   *
   * @example
   * const Faults = Validation.over(Monoids.sum);
   * Faults.all([Faults.invalid(1), Faults.invalid(2)]); // => Faults.invalid(3)
   */
  invalid(errors: E): Validation<never, E>;
  /**
   * Calls `f` on every item, and gathers the values, or else the errors of all that fail.
   *
   * @example
   * const Faults = Validation.over(Monoids.sum);
   * Faults.traverse([1, -2, -3], (n) => (n > 0 ? Faults.valid(n) : Faults.invalid(1))); // => Faults.invalid(2)
   */
  traverse<A, B>(items: readonly A[], f: (a: A) => Validation<B, E>): Validation<B[], E>;
  traverse<A, B>(f: (a: A) => Validation<B, E>): (items: readonly A[]) => Validation<B[], E>;
  readonly isValid: typeof isValid;
  readonly isInvalid: typeof isInvalid;
  /**
   * The same as `Validation.match`.
   *
   * @example
   * const Faults = Validation.over(Monoids.sum);
   * Faults.match(Faults.invalid(2), { Valid: () => "fine", Invalid: (n) => `${n} faults` }); // => "2 faults"
   */
  readonly match: typeof match;
  /**
   * The same as `Validation.getOrElse`.
   *
   * @example
   * const Faults = Validation.over(Monoids.sum);
   * Faults.getOrElse(Faults.invalid(2), () => "guest"); // => "guest"
   */
  readonly getOrElse: typeof getOrElse;
  /**
   * The same as `Validation.equals`.
   *
   * @example
   * const Faults = Validation.over(Monoids.sum);
   * Faults.equals(Faults.valid([1]), Faults.valid([1])); // => true
   */
  readonly equals: typeof equals;
  /**
   * The same as `Validation.show`.
   *
   * @example
   * const Faults = Validation.over(Monoids.sum);
   * Faults.show(Faults.invalid(2)); // => "Invalid(2)"
   */
  readonly show: typeof show;
  readonly Functor: Specs.Functor<OverF<E>>;
  readonly Apply: Specs.Apply<OverF<E>>;
  /** Independent checks. All their errors are kept, in written order. */
  readonly Applicative: Specs.Applicative<OverF<E>>;
  /** Checks with conditions. A branch that is not taken reports nothing. */
  readonly Selective: Specs.Selective<OverF<E>>;
  /** The first Valid, or else the errors of both sides. */
  readonly Alt: Specs.Alt<OverF<E>>;
  readonly Bind: Specs.Bind<OverF<E>>;
  /** Steps that stop at the first Invalid, even in its `all` and `apply`, and where it is used as an Applicative. */
  readonly Monad: Specs.Monad<OverF<E>>;
  readonly Foldable: Specs.Foldable<OverF<E>>;
  readonly Traversable: Specs.Traversable<OverF<E>>;
  readonly Invariant: Specs.Invariant<OverF<E>>;
}

/**
 * The functions and instances for checks whose errors `semigroup` merges: into a text, a count, a record by
 * field. For a plain list of errors, use Validate.
 *
 * @example
 * const Text = Validation.over(Monoids.string);
 * Text.all([Text.invalid("No name. "), Text.valid(1), Text.invalid("No age.")]); // => Text.invalid("No name. No age.")
 */
export function over<E>(semigroup: Specs.Semigroup.Core<E>): Module<E> {
  demand("Validation.over", "semigroup", aModule("a Semigroup", "combine"), semigroup);
  // Building it again keeps the semigroup's own way to merge a whole list, and supplies one where it has none.
  const { reduceNonEmpty } = Make.Semigroup.viaCombine<E>(semigroup).Operation;
  const outcome: Accumulating<ValidationF> = {
    ...validation,
    add: (pile, errors) => pile.push(errors),
    merge: (pile) => reduceNonEmpty(unchanged(pile)),
  };
  const lift2 = lift2Of(outcome);
  const Selective = selectiveOf(outcome, {
    pure,
    map,
    lift2,
    apply: applyOf(outcome, lift2),
    all: allOf(outcome),
  });
  const blocks = { gen: genOf(outcome), genFn: genFnOf(outcome) };
  const Monad = Make.Monad.viaPureAndBind<ValidationF>({
    pure,
    bind,
    map,
    tailRec: tailRecOf(outcome),
    ...blocks,
    singleShot: true,
  });
  const Traversable = traversableOf(outcome, map);
  // All this is typed for any errors, but `merge` knows only `E`: the signature of Module holds callers to that.
  return unchanged({
    ...Selective,
    ...blocks,
    valid,
    invalid,
    isValid,
    isInvalid,
    bind,
    flatMap: bind,
    traverse: traverseOf(outcome),
    match,
    getOrElse,
    equals,
    show,
    Functor: Selective,
    Apply: Selective,
    Applicative: Selective,
    Selective,
    Alt: altOf(outcome, map),
    Bind: Monad,
    Monad,
    Foldable: Traversable,
    Traversable,
    Invariant: Make.Invariant.fromFunctor<ValidationF>(Selective),
  });
}
