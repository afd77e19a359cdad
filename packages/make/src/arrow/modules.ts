import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export interface ArrowModules<F extends Specs.HKT> {
  Arrow: Specs.Arrow<F>;
  ArrowAlt: Specs.ArrowAlt<F>;
  ArrowApply: Specs.ArrowApply<F>;
  ArrowChoice: Specs.ArrowChoice<F>;
  ArrowPlus: Specs.ArrowPlus<F>;
  ArrowZero: Specs.ArrowZero<F>;
  Category: Specs.Category<F>;
  Semigroupoid: Specs.Semigroupoid<F>;
}
