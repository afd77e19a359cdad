import type * as Specs from "@preface/specs";
import type { HKT, Kind } from "@preface/specs";
import type { Piped } from "@preface/specs/internal";
import type { Instances } from "../../program/instances.js";
import type { OptionTF } from "../option-t.js";
import type { ReaderTF } from "../reader-t.js";
import type { ResultTF } from "../result-t.js";
import type { StateTF } from "../state-t.js";
import type { WriterTF } from "../writer-t.js";

// What the layer `F` gets from the module `M` under it: each is `unknown`, and so adds nothing, if `M` lacks it.

type Carried<M, Key> = Key extends keyof M
  ? NonNullable<M[Key]> extends (x: infer X) => unknown
    ? [X]
    : []
  : [];

export type Errors<M, F extends HKT> =
  Carried<M, "~errors"> extends [infer X] ? Specs.MonadError.Offered<F, X> : unknown;
export type State<M, F extends HKT> =
  Carried<M, "~state"> extends [infer X] ? Specs.MonadState.Offered<F, X> : unknown;
export type Environment<M, F extends HKT> =
  Carried<M, "~environment"> extends [infer X] ? Specs.MonadReader.Offered<F, X> : unknown;
export type Log<M, F extends HKT> =
  Carried<M, "~log"> extends [infer X] ? Specs.MonadWriter.Offered<F, X> : unknown;

/** The base of the stack `F`. ResultT fixes its `E`, and ReaderT its `R`. A slot that is still open is `[]`. */
type Bottom<F, E = [], R = []> =
  F extends ResultTF<infer G, infer Fixed>
    ? Bottom<G, [Fixed], R>
    : F extends ReaderTF<infer G, infer Fixed>
      ? Bottom<G, E, [Fixed]>
      : F extends StateTF<infer _, infer G>
        ? Bottom<G, E, R>
        : F extends WriterTF<infer _, infer G>
          ? Bottom<G, E, R>
          : F extends OptionTF<infer G>
            ? Bottom<G, E, R>
            : { base: F; E: E; R: R };

/** A step of the base of `F`, with `E` and `R` in those slots that are open. */
type BaseStep<F, A, E, R> =
  Bottom<F> extends { base: infer Base extends HKT; E: infer FixedE; R: infer FixedR }
    ? Kind<Base, A, FixedE extends [infer X] ? X : E, FixedR extends [infer X] ? X : R>
    : never;

/** `Open` if that slot of the base passes through to `F`, and otherwise `Owned`. */
type IfOpen<F, Slot extends "E" | "R", Open, Owned> = Bottom<F> extends Record<Slot, []> ? Open : Owned;

/** A value together with the state and the log of each layer. It can only be handed on. */
export interface Packed<A> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~Packed": A;
}

/** What every transformer's module has. */
export interface Layer<F extends HKT> extends Instances<F> {
  /**
   * Makes a step out of a step of the base, which is the first monad below that is no transformer.
   *
   * @example
   * const App = Make.ReaderT.overMonad(Make.OptionT.overMonad(List.Monad));
   * const Maybe = Make.OptionT.overMonad(List.Monad);
   * Maybe.run(App.run(App.fromBase([1, 2]), {})); // => [Option.some(1), Option.some(2)]
   */
  fromBase<A = never, E = never, R = unknown>(
    step: BaseStep<F, A, E, R>,
  ): Kind<F, A, IfOpen<F, "E", E, never>, IfOpen<F, "R", R, unknown>>;
  /**
   * Runs `m` as one step of the base, and passes that step through `f`. This gives a stack what only its base can
   * do, such as a timeout or a retry. Each run of the step starts from the state that `m` started from.
   *
   * @example
   * const App = Make.StateT.overMonad<number>()(Task.MonadError);
   * const late = App.mapBase(App.fromBase(Task.sleep(1000)), (task) => Task.timeout(task, 1));
   * await Task.run(App.execute(App.orElse(late, () => App.set(-1)), 0)); // => Result.ok(-1)
   */
  mapBase<A, E = never, R = unknown, E2 = never, R2 = unknown>(
    m: Kind<F, A, E, R>,
    f: (step: BaseStep<F, Packed<A>, E, R>) => BaseStep<F, Packed<NoInfer<A>>, E2, R2>,
  ): Kind<F, A, IfOpen<F, "E", E2, E>, IfOpen<F, "R", R2, R>>;
  mapBase<const A, const E = never, R = unknown, E2 = never, R2 = unknown, Nil extends never = never>(
    f: (step: BaseStep<F, Packed<A>, E, R>) => BaseStep<F, Packed<NoInfer<A>>, E2, R2>,
  ): Piped<{
    step(m: Kind<F, A, E, R>): Kind<F, A | Nil, IfOpen<F, "E", E2, E | Nil>, IfOpen<F, "R", R2, R>>;
  }>;
}

/** A MonadPlus's members flat, and as instances. */
export interface Choices<F extends HKT> extends Specs.MonadPlus<F> {
  readonly Alt: Specs.Alt<F>;
  readonly Alternative: Specs.Alternative<F>;
  readonly MonadPlus: Specs.MonadPlus<F>;
}
