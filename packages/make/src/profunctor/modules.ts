import type * as Specs from "@preface/specs";

/** This family's abstractions by name, for the stage functions' shared types. */
export type ProfunctorModules<_F extends Specs.HKT> = {};
