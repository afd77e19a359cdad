import type { HKT } from "@preface/specs";

/** Stands for the user's type while laws are written: nothing can be done with it but through the module. */
export interface Subject<A = unknown, E = unknown, R = unknown> {
  readonly "~A": A;
  readonly "~E": E;
  readonly "~R": (r: R) => void;
}

export interface SubjectF extends HKT {
  readonly type: Subject<this["A"], this["E"], this["R"]>;
}
