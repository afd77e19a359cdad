import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export interface ContravariantModules<F extends Specs.HKT> {
  Contravariant: Specs.Contravariant<F>;
  Decidable: Specs.Decidable<F>;
  Divisible: Specs.Divisible<F>;
}
