import type {
  Applicative,
  Arrow,
  ArrowAlt,
  ArrowApply,
  ArrowChoice,
  ArrowPlus,
  ArrowZero,
  Bind,
  Category,
  Choice,
  Functor,
  HKT,
  KleisliF,
  Monad,
  MonadPlus,
  Profunctor,
  Semigroupoid,
  Strong,
} from "@preface/specs";
import { definition as arrowDefinition } from "../../arrow/arrow.js";
import { definition as arrowAltDefinition } from "../../arrow/arrow-alt.js";
import { definition as arrowApplyDefinition } from "../../arrow/arrow-apply.js";
import { definition as arrowChoiceDefinition } from "../../arrow/arrow-choice.js";
import { definition as arrowPlusDefinition } from "../../arrow/arrow-plus.js";
import { definition as arrowZeroDefinition } from "../../arrow/arrow-zero.js";
import { definition as categoryDefinition } from "../../arrow/category.js";
import { definition as semigroupoidDefinition } from "../../arrow/semigroupoid.js";
import { functionsBuilder } from "../../construction/from.js";
import * as Kleisli from "../../construction/kleisli.js";
import { definition as applicativeDefinition } from "../../covariant/applicative.js";
import { definition as bindDefinition } from "../../covariant/bind.js";
import { definition as functorDefinition } from "../../covariant/functor.js";
import { definition as monadDefinition } from "../../covariant/monad.js";
import { definition as monadPlusDefinition } from "../../covariant/monad-plus.js";
import { definition as choiceDefinition } from "../../profunctor/choice.js";
import { definition as profunctorDefinition } from "../../profunctor/profunctor.js";
import { definition as strongDefinition } from "../../profunctor/strong.js";

/**
 * Adapts the input and the output of a function whose result is in a context, such as a list or an Option.
 *
 * @example
 * const Steps = Make.Kleisli.profunctor(List.Functor);
 * const signs = (n: number) => [n, -n];
 * Steps.dimap(signs, (text: string) => text.length, String)("abc"); // => ["3", "-3"]
 */
export const profunctor: <M extends HKT, R = unknown>(
  functor: Functor.Core<M>,
) => Profunctor<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Kleisli.profunctor",
  profunctorDefinition,
  functorDefinition,
  Kleisli.profunctor,
);

/**
 * Runs a function whose result is in a context on one half of a pair.
 *
 * @example
 * const Steps = Make.Kleisli.strong(List.Functor);
 * const signs = (n: number) => [n, -n];
 * Steps.fst(signs)([1, "a"]); // => [[1, "a"], [-1, "a"]]
 */
export const strong: <M extends HKT, R = unknown>(functor: Functor.Core<M>) => Strong<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder(
    "Make.Kleisli.strong",
    strongDefinition,
    functorDefinition,
    Kleisli.strong,
  );

/**
 * Runs a function whose result is in a context on one case of an Either.
 *
 * @example
 * const Steps = Make.Kleisli.choice(List.Applicative);
 * const signs = (n: number) => [n, -n];
 * Steps.left(signs)(Either.left(1)); // => [Either.left(1), Either.left(-1)]
 * Steps.left(signs)(Either.right("a")); // => [Either.right("a")]
 */
export const choice: <M extends HKT, R = unknown>(
  applicative: Applicative.Core<M>,
) => Choice<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Kleisli.choice",
  choiceDefinition,
  applicativeDefinition,
  Kleisli.choice,
);

/**
 * Joins functions whose results are in a context, end to end.
 *
 * @example
 * const Steps = Make.Kleisli.semigroupoid(Option.Bind);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.compose(half, half)(12); // => Option.some(3)
 */
export const semigroupoid: <M extends HKT, R = unknown>(bind: Bind.Core<M>) => Semigroupoid<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder(
    "Make.Kleisli.semigroupoid",
    semigroupoidDefinition,
    bindDefinition,
    Kleisli.semigroupoid,
  );

/**
 * Joins functions whose results are in a context, and has one that changes nothing.
 *
 * @example
 * const Steps = Make.Kleisli.category(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.compose(half, Steps.id<number>())(12); // => Option.some(6)
 */
export const category: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => Category<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder(
    "Make.Kleisli.category",
    categoryDefinition,
    monadDefinition,
    Kleisli.category,
  );

/**
 * Wires functions whose results are in a context side by side, as well as end to end.
 *
 * @example
 * const Steps = Make.Kleisli.arrow(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.split(half, half)([2, 4]); // => Option.some([1, 2])
 * Steps.split(half, half)([2, 3]); // => Option.none
 */
export const arrow: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => Arrow<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder("Make.Kleisli.arrow", arrowDefinition, monadDefinition, Kleisli.arrow);

/**
 * Wires functions whose results are in a context, and has one that gives no result.
 *
 * @example
 * const Steps = Make.Kleisli.arrowZero(Option.MonadPlus);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.fanOut(half, Steps.neutral)(2); // => Option.none
 */
export const arrowZero: <M extends HKT, R = unknown>(
  monadPlus: MonadPlus.Core<M>,
) => ArrowZero<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Kleisli.arrowZero",
  arrowZeroDefinition,
  monadPlusDefinition,
  Kleisli.arrowPlus,
);

/**
 * Offers one input to two functions whose results are in a context. The context says which results are kept.
 *
 * @example
 * const Steps = Make.Kleisli.arrowAlt(Option.MonadPlus);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.combine(half, Steps.id<number>())(3); // => Option.some(3)
 */
export const arrowAlt: <M extends HKT, R = unknown>(
  monadPlus: MonadPlus.Core<M>,
) => ArrowAlt<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Kleisli.arrowAlt",
  arrowAltDefinition,
  monadPlusDefinition,
  Kleisli.arrowPlus,
);

/**
 * Offers one input to any number of functions whose results are in a context.
 *
 * @example
 * const Steps = Make.Kleisli.arrowPlus(List.MonadPlus);
 * const signs = (n: number) => [n, -n];
 * Steps.reduce([signs, (n: number) => [n * 10]])(1); // => [1, -1, 10]
 */
export const arrowPlus: <M extends HKT, R = unknown>(
  monadPlus: MonadPlus.Core<M>,
) => ArrowPlus<KleisliF<M, R>> = /* @__PURE__ */ functionsBuilder(
  "Make.Kleisli.arrowPlus",
  arrowPlusDefinition,
  monadPlusDefinition,
  Kleisli.arrowPlus,
);

/**
 * Branches between functions whose results are in a context.
 *
 * @example
 * const Steps = Make.Kleisli.arrowChoice(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.fanIn(half, (text: string) => Option.some(text.length))(Either.left(8)); // => Option.some(4)
 */
export const arrowChoice: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => ArrowChoice<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder(
    "Make.Kleisli.arrowChoice",
    arrowChoiceDefinition,
    monadDefinition,
    Kleisli.arrowChoice,
  );

/**
 * Wires functions whose results are in a context, and can run one that arrives as data.
 *
 * @example
 * const Steps = Make.Kleisli.arrowApply(Option.Monad);
 * const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none);
 * Steps.apply<number, number>()([half, 8]); // => Option.some(4)
 */
export const arrowApply: <M extends HKT, R = unknown>(monad: Monad.Core<M>) => ArrowApply<KleisliF<M, R>> =
  /* @__PURE__ */ functionsBuilder(
    "Make.Kleisli.arrowApply",
    arrowApplyDefinition,
    monadDefinition,
    Kleisli.arrowApply,
  );
