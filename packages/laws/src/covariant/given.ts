import { aFunction, demand } from "@preface/make/internal/arguments";
import type { HKT, Kind } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import { generatorsFor, type HarshOptions } from "../runner/harsh.js";
import type { Law } from "../runner/law.js";
import type { Subject } from "../runner/subject.js";
import { demandArbitrary, lawsOf, nameOf, observerOf, type Reference, type Suite } from "../runner/suite.js";
import { reportedThrough, watch } from "../runner/watch.js";

/** How to try the laws of a Functor, a Monad or one of their relatives on your type. */
export interface Options<F extends HKT, E = unknown, R = unknown> extends HarshOptions {
  /** Generates values of the type, given a generator for what they hold. */
  readonly arbitrary: <A>(value: Arbitrary<A>) => Arbitrary<Kind<F, A, E, R>>;
  /** Turns a value into plain data, or a promise of it. Needed when values are, or hold, functions. */
  readonly observe?: (subject: Kind<F, unknown, E, R>) => unknown;
}

/** What the laws of this family draw on. */
export interface Given {
  /** A plain value. */
  readonly a: Arbitrary<unknown>;
  /** A function between plain values. */
  readonly f: Arbitrary<(a: unknown) => unknown>;
  /** The type under test, holding plain values. */
  readonly fa: Arbitrary<Subject>;
  /** The type under test, holding functions. */
  readonly ff: Arbitrary<Subject<(a: unknown) => unknown>>;
  /** A function into the type under test. */
  readonly k: Arbitrary<(a: unknown) => Subject>;
  /** The type under test, holding anything else. */
  readonly of: <A>(value: Arbitrary<A>) => Arbitrary<Subject<A>>;
  readonly observe: (subject: unknown) => unknown;
  /** Has a value that the laws made watched, as the generated ones are. */
  readonly watched: (subject: unknown) => unknown;
}

export function givenBy<F extends HKT, E, R>(where: string, options: Options<F, E, R>): Given {
  const observe = observerOf(where, options);
  demand(where, "arbitrary", aFunction, options.arbitrary);
  const of = <A>(inner: Arbitrary<A>): Arbitrary<Subject<A>> => {
    const subjects: Arbitrary<unknown> = demandArbitrary(
      where,
      "what arbitrary gives",
      options.arbitrary(inner),
    );
    // From here on the user's type goes by its stand-in.
    return reportedThrough(subjects, observe) as Arbitrary<Subject<A>>;
  };
  const { value, functionTo } = generatorsFor(where, options);
  const f = functionTo(value);
  const watched = (subject: unknown): unknown => watch(subject, observe);
  return { a: value, f, fa: of(value), ff: of(f), k: functionTo(of(value)), of, observe, watched };
}

export function covariantLaws<Module, F extends HKT, E, R>(
  suite: Suite<Module, Given>,
  reference: Reference<NoInfer<Module>>,
  module: unknown,
  options: Options<F, E, R>,
): Law[] {
  return lawsOf(suite, reference, module, givenBy(nameOf(suite), options));
}
