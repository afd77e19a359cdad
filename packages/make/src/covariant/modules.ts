import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export interface CovariantModules<F extends Specs.HKT> {
  Alt: Specs.Alt<F>;
  Alternative: Specs.Alternative<F>;
  Applicative: Specs.Applicative<F>;
  Apply: Specs.Apply<F>;
  Bind: Specs.Bind<F>;
  Comonad: Specs.Comonad<F>;
  Foldable: Specs.Foldable<F>;
  Functor: Specs.Functor<F>;
  Monad: Specs.Monad<F>;
  MonadPlus: Specs.MonadPlus<F>;
  Selective: Specs.Selective<F>;
  Traversable: Specs.Traversable<F>;
}
