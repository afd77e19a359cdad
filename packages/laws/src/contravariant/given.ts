import { aFunction, demand } from "@preface/make/internal/arguments";
import { left, right } from "@preface/make/internal/values";
import type { Either, HKT, Kind, Pair } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { generatorsFor, type HarshOptions } from "../runner/harsh.js";
import type { Law } from "../runner/law.js";
import type { Subject } from "../runner/subject.js";
import { demandArbitrary, lawsOf, nameOf, observerOf, type Reference, type Suite } from "../runner/suite.js";
import { reportedThrough } from "../runner/watch.js";

/** How to generate and to compare values of the type `T`. */
export interface OptionsFor<T> extends HarshOptions {
  /** Generates values of the type that accept any input. `value` generates the inputs that the laws will use. */
  readonly arbitrary: (value: Arbitrary<unknown>) => Arbitrary<T>;
  /** Turns a value into plain data, or a promise of it: for a consumer, its answers to a few inputs. */
  readonly observe?: (subject: T) => unknown;
}

/** How to try the laws of a Contravariant, a Divisible or a Decidable on your type. */
export interface ContravariantOptions<F extends HKT, A = unknown, E = unknown>
  extends OptionsFor<Kind<F, A, E, unknown>> {}

/** What the laws of this family draw on. */
export interface Given {
  /** A plain value. */
  readonly x: Arbitrary<unknown>;
  /** A function between plain values. */
  readonly f: Arbitrary<(input: unknown) => unknown>;
  /** A function that splits its input in two. */
  readonly split: Arbitrary<(input: unknown) => Pair<unknown, unknown>>;
  /** A function that sorts its input into two cases. */
  readonly sort: Arbitrary<(input: unknown) => Either<unknown, unknown>>;
  /** The type under test. */
  readonly c: Arbitrary<Subject>;
  readonly observe: (subject: unknown) => unknown;
}

export function contravariantLaws<Module, T>(
  suite: Suite<Module, Given>,
  reference: Reference<NoInfer<Module>>,
  module: unknown,
  options: OptionsFor<T>,
): Law[] {
  const where = nameOf(suite);
  const observe = observerOf(where, options);
  demand(where, "arbitrary", aFunction, options.arbitrary);
  const { value, functionTo } = generatorsFor(where, options);
  const subjects: Arbitrary<unknown> = demandArbitrary(
    where,
    "what arbitrary gives",
    options.arbitrary(value),
  );
  return lawsOf(suite, reference, module, {
    x: value,
    f: functionTo(value),
    split: functionTo(fc.tuple(value, value)),
    sort: functionTo(fc.oneof(value.map(left), value.map(right))),
    // From here on the user's type goes by its stand-in.
    c: reportedThrough(subjects, observe) as Arbitrary<Subject>,
    observe,
  });
}
