import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export interface ProfunctorModules<F extends Specs.HKT> {
  Bifunctor: Specs.Bifunctor<F>;
  Choice: Specs.Choice<F>;
  Closed: Specs.Closed<F>;
  Profunctor: Specs.Profunctor<F>;
  Strong: Specs.Strong<F>;
}
