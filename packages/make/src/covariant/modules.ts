import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export interface CovariantModules<F extends Specs.HKT> {
  Applicative: Specs.Applicative<F>;
  Apply: Specs.Apply<F>;
  Bind: Specs.Bind<F>;
  Foldable: Specs.Foldable<F>;
  Functor: Specs.Functor<F>;
  Monad: Specs.Monad<F>;
  Traversable: Specs.Traversable<F>;
}
