import type { HKT, Kind, Monoid } from "@preface/specs";
import { aFunction } from "../mechanism/checks.js";
import type { Interpreting } from "./translate.js";

/** Where instructions are values of a functor, an interpreter is one function for them all. */
export const byFunction: Interpreting = {
  check: aFunction,
  ask: (_, interpreter: (instruction: unknown) => unknown, instruction) => interpreter(instruction),
};

/** Translates a program of `P`, whose instructions are `F`s, into a `G`. */
export interface Translation<P extends HKT, F extends HKT, G extends HKT> {
  <A, E = never, R = unknown>(
    program: Kind<P, A>,
    interpreter: <X>(instruction: Kind<F, X>) => Kind<G, X, E, R>,
  ): Kind<G, A, E, R>;
  <E = never, R = unknown>(
    interpreter: <X>(instruction: Kind<F, X>) => Kind<G, X, E, R>,
  ): <A>(program: Kind<P, A>) => Kind<G, A, E, R>;
}

/** Sums up a program of `P`, with a `Summarise` that gives an `M` for each instruction. */
export interface Summary<P extends HKT, Summarise, M> {
  (program: Kind<P, unknown>, summarise: Summarise): M;
  (summarise: Summarise): (program: Kind<P, unknown>) => M;
}

/** The `toMonoid` of a structure over the functor `F`. */
export type ToMonoid<P extends HKT, F extends HKT> = <M>(
  monoid: Monoid.Core<M>,
) => Summary<P, (instruction: Kind<F, unknown>) => M, M>;
