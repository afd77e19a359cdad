import type * as Specs from "@preface/specs";

/** Every abstraction over a type constructor, by name. Looking one up here lets them all share the types of the stages. */
export interface Modules<F extends Specs.HKT> {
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
  Contravariant: Specs.Contravariant<F>;
  Decidable: Specs.Decidable<F>;
  Divisible: Specs.Divisible<F>;
  Bifunctor: Specs.Bifunctor<F>;
  Choice: Specs.Choice<F>;
  Closed: Specs.Closed<F>;
  Profunctor: Specs.Profunctor<F>;
  Strong: Specs.Strong<F>;
  Arrow: Specs.Arrow<F>;
  ArrowAlt: Specs.ArrowAlt<F>;
  ArrowApply: Specs.ArrowApply<F>;
  ArrowChoice: Specs.ArrowChoice<F>;
  ArrowPlus: Specs.ArrowPlus<F>;
  ArrowZero: Specs.ArrowZero<F>;
  Category: Specs.Category<F>;
  Semigroupoid: Specs.Semigroupoid<F>;
}

/** Every abstraction over a plain type. */
export interface AlgebraModules<A> {
  BoundedJoinSemilattice: Specs.BoundedJoinSemilattice<A>;
  BoundedLattice: Specs.BoundedLattice<A>;
  BoundedMeetSemilattice: Specs.BoundedMeetSemilattice<A>;
  JoinSemilattice: Specs.JoinSemilattice<A>;
  Lattice: Specs.Lattice<A>;
  MeetSemilattice: Specs.MeetSemilattice<A>;
  Monoid: Specs.Monoid<A>;
  Semigroup: Specs.Semigroup<A>;
}
