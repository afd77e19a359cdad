import type { Arbitrary } from "fast-check";
import type { Law } from "../runner/law.js";
import { demandArbitrary, lawsOf, nameOf, observerOf, type Reference, type Suite } from "../runner/suite.js";
import { reportedThrough } from "../runner/watch.js";

/** How to try the laws of a Semigroup, a Monoid or a lattice on your type. */
export interface AlgebraOptions<A> {
  /** Generates values of the type. */
  readonly arbitrary: Arbitrary<A>;
  /** Turns a value into plain data, or a promise of it. Needed when values are, or hold, functions. */
  readonly observe?: (value: A) => unknown;
}

/** What the laws of this family draw on. */
export interface Given {
  readonly a: Arbitrary<unknown>;
  readonly observe: (subject: unknown) => unknown;
}

export function algebraLaws<Module, A>(
  suite: Suite<Module, Given>,
  reference: Reference<NoInfer<Module>>,
  module: unknown,
  options: AlgebraOptions<A>,
): Law[] {
  const observe = observerOf(nameOf(suite), options);
  const a = reportedThrough(demandArbitrary(nameOf(suite), "arbitrary", options.arbitrary), observe);
  return lawsOf(suite, reference, module, { a, observe });
}
