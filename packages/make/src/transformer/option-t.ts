import type { HKT, Kind, Monad, Option } from "@preface/specs";
import type { Input, Piped } from "@preface/specs/internal";
import { aFunction } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { failuresIn, type Outcomes, outcomeMembers } from "../program/failure.js";
import type { Program } from "../program/nodes.js";
import { layer } from "./stack/layer.js";
import type { Environment, Errors, Layer, Log, State } from "./stack/types.js";

/** A computation that may stop with no value, and also has the effects of the inner monad `G`. */
export interface OptionT<A, G extends HKT, E = never, R = unknown> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~OptionT": (needs: R) => readonly [value: A, error: E, inner: G];
}

/** OptionT, for `Make` and `Kind`. `E` and `R` are those of the inner monad. */
export interface OptionTF<G extends HKT> extends HKT {
  readonly type: OptionT<this["A"], G, this["E"], this["R"]>;
}

/** What `overMonad` gives. */
export interface Module<G extends HKT> extends Monad<OptionTF<G>>, Layer<OptionTF<G>> {
  /**
   * Makes a step out of a step of the inner monad.
   *
   * @example
   * const Each = Make.OptionT.overMonad(List.Monad);
   * Each.run(Each.upper([1, 2])); // => [Option.some(1), Option.some(2)]
   */
  upper<A, E = never, R = unknown>(inner: Kind<G, A, E, R>): OptionT<A, G, E, R>;
  /**
   * Stops with no value.
   *
   * @example
   * const Each = Make.OptionT.overMonad(List.Monad);
   * Each.run(Each.none); // => [Option.none]
   */
  readonly none: OptionT<never, G>;
  /**
   * Goes on from a Some, and stops at None.
   *
   * @example
   * const Each = Make.OptionT.overMonad(List.Monad);
   * Each.run(Each.fromOption(Option.some(1))); // => [Option.some(1)]
   */
  fromOption<A = never>(option: Option<A>): OptionT<A, G>;
  /**
   * Runs a step of the inner monad that gives an Option, and stops if that is None. The opposite of `run`.
   *
   * @example
   * const Each = Make.OptionT.overMonad(List.Monad);
   * Each.run(Each.map(Each.wrap([Option.some(1), Option.none]), String)); // => [Option.some("1"), Option.none]
   */
  wrap<A = never, E = never, R = unknown>(inner: Kind<G, Option<A>, E, R>): OptionT<A, G, E, R>;
  /**
   * Runs what `f` gives if `m` stops with no value. What `m` did in the inner monad stays done.
   *
   * @example
   * const Each = Make.OptionT.overMonad(List.Monad);
   * Each.run(Each.orElse(Each.none, () => Each.pure(0))); // => [Option.some(0)]
   */
  orElse<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
    m: OptionT<A, G, E, R>,
    f: () => OptionT<B, G, E2, R2>,
  ): OptionT<A | B, G, E | E2, R & R2>;
  orElse<B, E2 = never, R2 = unknown, const Seen = never>(
    f: () => OptionT<B, G, E2, R2>,
  ): Piped<{
    step<A, E = never, R = unknown>(
      m: Input<OptionTF<G>, A, E, Seen, R>,
    ): OptionT<A | B, G, E | Seen | E2, R & R2>;
  }>;
  /**
   * Runs `m`, and gives an Option inside the inner monad.
   *
   * @example
   * const Each = Make.OptionT.overMonad(List.Monad);
   * Each.run(Each.pure(1)); // => [Option.some(1)]
   */
  run<A, E = never, R = unknown>(m: OptionT<A, G, E, R>): Kind<G, Option<A>, E, R>;
}

/** The name `orElse` is taken, so that of a MonadError is reached by its instance. */
type ErrorsBeside<Offered> = unknown extends Offered ? unknown : Omit<Offered, "orElse">;
type HandedUp<M, F extends HKT> = ErrorsBeside<Errors<M, F>> & State<M, F> & Environment<M, F> & Log<M, F>;

const options: Outcomes = {
  check: {
    expected: "an Option",
    accepts: (value) => Object(value)._tag === "Some" || Object(value)._tag === "None",
  },
  success: (value) => ({ _tag: "Some", value }),
  failure: () => ({ _tag: "None" }),
};

/**
 * Lets the steps of the monad `M` stop early, with no value. The result has every capability of `M`. Its `orElse`
 * is for a missing value: the one for the errors of `M` is `MonadError.orElse`.
 *
 * @example
 * const Each = Make.OptionT.overMonad(List.Monad);
 * const halves = Each.bind(Each.upper([4, 5]), (n) => (n % 2 === 0 ? Each.pure(n / 2) : Each.none));
 * Each.run(halves); // => [Option.some(2), Option.none]
 */
export function overMonad<G extends HKT, M = unknown>(M: M & Monad<G>): Module<G> & HandedUp<M, OptionTF<G>> {
  return layer("OptionT", "overMonad", M, (level, upper) => {
    const { error, orElse } = failuresIn(level, level.steps);
    const { from, ...members } = outcomeMembers(level, upper, options);
    const otherwise = (m: Program, f: () => Program): Program => orElse(m, () => f());
    return {
      members: {
        ...members,
        none: error(undefined),
        fromOption: from,
        orElse: twoForms("OptionT.orElse", { m: level.steps.check, f: aFunction }, otherwise),
      },
    };
  });
}
