import type { HKT, Monad, MonadPlus } from "@preface/specs";
import type { Part } from "../mechanism/definition.js";
import type { AlgebraModules, Modules } from "./abstractions.js";

type Name = keyof Modules<HKT>;
type AlgebraName = keyof AlgebraModules<unknown>;

/** The part `P` of the abstraction `N`, written so that the compiler resolves it before it knows `F`. */
type PartOf<N extends Name, P extends Part, F extends HKT> = Modules<F>[N][P &
  keyof Modules<HKT>[N] &
  keyof Modules<F>[N]];
type AlgebraPartOf<N extends AlgebraName, P extends Part, A> = AlgebraModules<A>[N][P &
  keyof AlgebraModules<unknown>[N] &
  keyof AlgebraModules<A>[N]];

/** That part as a user may write it: the loops are derived if it lacks them. */
type Written<N extends Name, P extends Part, F extends HKT> = [N, P] extends [
  "Monad" | "MonadPlus",
  "Operation",
]
  ? (N extends "Monad" ? Monad.Operation<F> : MonadPlus.Operation<F>) & Partial<PartOf<N, P, F>>
  : PartOf<N, P, F>;

/** A stage that needs the Core alone. */
export interface StageAfterCore<N extends Name, P extends Part> {
  /**
   * Derives one part of a module from its Core. A member given in `overrides` is used in place of the derived
   * one, by this stage and by every later one.
   *
   * @example
   * const Core = Make.Functor.coreViaMap<Option.OptionF>({ map: Option.map });
   * const Operation = Make.Functor.operation(Core);
   * Operation.replace(Option.some(1), "a"); // => Option.some("a")
   */
  <F extends HKT>(core: PartOf<N, "Core", F>, overrides?: NoInfer<Partial<PartOf<N, P, F>>>): PartOf<N, P, F>;
}

/** A stage that needs the Core and the Operation. */
export interface StageAfterOperation<N extends Name, P extends Part> {
  /**
   * Derives the operators or the binding forms of a module from its Core and its Operation. A member given in
   * `overrides` is used in place of the derived one.
   *
   * @example
   * const Core = Make.Functor.coreViaMap<Option.OptionF>({ map: Option.map });
   * const Infix = Make.Functor.infix(Core, Make.Functor.operation(Core));
   * Infix["<$>"]((n) => n + 1, Option.some(1)); // => Option.some(2)
   */
  <F extends HKT>(
    core: PartOf<N, "Core", F>,
    operation: NoInfer<Written<N, "Operation", F>>,
    overrides?: NoInfer<Partial<PartOf<N, P, F>>>,
  ): PartOf<N, P, F>;
}

/** The last stage. */
export interface Via<N extends Name> {
  /**
   * Puts parts that were built by stages together into a module, and gives each member its data-last form.
   *
   * @example
   * const Core = Make.Functor.coreViaMap<Option.OptionF>({ map: Option.map });
   * const Operation = Make.Functor.operation(Core);
   * const Infix = Make.Functor.infix(Core, Operation);
   * const Syntax = Make.Functor.syntax(Core, Operation);
   * const Functor = Make.Functor.via({ Core, Operation, Infix, Syntax });
   * pipe(Option.some(1), Functor.replace("a")); // => Option.some("a")
   */
  <F extends HKT>(
    parts: { readonly Core: PartOf<N, "Core", F> } & NoInfer<{
      readonly [P in Part & keyof Modules<HKT>[N]]: Written<N, P, F>;
    }>,
  ): Modules<F>[N];
}

/** `StageAfterCore`, for an abstraction over a plain type. */
export interface AlgebraStageAfterCore<N extends AlgebraName, P extends Part> {
  /**
   * Derives one part of a module from its Core. A member given in `overrides` is used in place of the derived
   * one, by this stage and by every later one.
   *
   * @example
   * const Core = Make.Monoid.coreViaCombineAndNeutral<number>({ combine: (a, b) => a + b, neutral: 0 });
   * Make.Monoid.operation(Core, { times: (a, n) => a * Math.max(n, 0) }).times(2, 21); // => 42
   */
  <A>(
    core: AlgebraPartOf<N, "Core", A>,
    overrides?: NoInfer<Partial<AlgebraPartOf<N, P, A>>>,
  ): AlgebraPartOf<N, P, A>;
}

/** `StageAfterOperation`, for an abstraction over a plain type. */
export interface AlgebraStageAfterOperation<N extends AlgebraName, P extends Part> {
  /**
   * Derives the operators of a module from its Core and its Operation.
   *
   * @example
   * const Core = Make.Semigroup.coreViaCombine<string>({ combine: (a, b) => a + b });
   * Make.Semigroup.infix(Core, Make.Semigroup.operation(Core))["<>"]("a", "b"); // => "ab"
   */
  <A>(
    core: AlgebraPartOf<N, "Core", A>,
    operation: NoInfer<AlgebraPartOf<N, "Operation", A>>,
    overrides?: NoInfer<Partial<AlgebraPartOf<N, P, A>>>,
  ): AlgebraPartOf<N, P, A>;
}

/** `Via`, for an abstraction over a plain type. */
export interface AlgebraVia<N extends AlgebraName> {
  /**
   * Puts parts that were built by stages together into a module, and gives each member its data-last form.
   *
   * @example
   * const Core = Make.Semigroup.coreViaCombine<string>({ combine: (a, b) => a + b });
   * const Operation = Make.Semigroup.operation(Core);
   * const Text = Make.Semigroup.via({ Core, Operation, Infix: Make.Semigroup.infix(Core, Operation) });
   * pipe("a", Text.combine("b")); // => "ab"
   */
  <A>(
    parts: { readonly Core: AlgebraPartOf<N, "Core", A> } & NoInfer<{
      readonly [P in Part & keyof AlgebraModules<unknown>[N]]: AlgebraPartOf<N, P, A>;
    }>,
  ): AlgebraModules<A>[N];
}
