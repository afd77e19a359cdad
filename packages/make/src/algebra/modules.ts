import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export interface AlgebraModules<A> {
  Monoid: Specs.Monoid<A>;
  Semigroup: Specs.Semigroup<A>;
}
