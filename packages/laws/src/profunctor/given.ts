import { aFunction, anObject, demand } from "@preface/make/internal/arguments";
import type { HKT, Kind, NonEmptyList } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { generatorsFor, type HarshOptions } from "../runner/harsh.js";
import type { Law } from "../runner/law.js";
import { demandArbitrary, lawsOf, nameOf, type Reference, type Suite, type Use } from "../runner/suite.js";
import { watch } from "../runner/watch.js";

/** How to try the laws of a Profunctor, an Arrow or one of their relatives on your type. */
export interface StepOptions<F extends HKT, E = unknown> extends HarshOptions {
  /**
   * Generates steps that accept any input, given a generator for their outputs. `functionTo` generates pure
   * functions: like `fc.func`, but a report shows the calls that they got.
   */
  readonly arbitrary: <Out>(
    output: Arbitrary<Out>,
    functionTo: <B>(result: Arbitrary<B>) => Arbitrary<(input: unknown) => B>,
  ) => Arbitrary<Kind<F, Out, E, unknown>>;
  /**
   * Runs a step, and gives plain data or a promise of it. Each law supplies `inputs` of the shape that its sides
   * take: pairs, say, or Eithers. Needed when steps are, or hold, functions.
   */
  readonly observe?: <In>(step: Kind<F, unknown, E, In>, inputs: NonEmptyList<In>) => unknown;
}

/** Stands for the user's type while these laws are written. What a step takes is said by `on`, not by its type. */
export interface Step {
  readonly "~step": true;
}

export interface StepF extends HKT {
  readonly type: Step;
}

/** One side of a law, ready to be observed. */
export interface Trial<T = Step> {
  readonly step: T;
  readonly inputs: unknown;
}

/** What the laws of these families draw on. */
export interface Given {
  /** A plain value. */
  readonly a: Arbitrary<unknown>;
  /** A function between plain values. */
  readonly f: Arbitrary<(a: unknown) => unknown>;
  /** A step between plain values. */
  readonly p: Arbitrary<Step>;
  /** A step that gives anything else. */
  readonly of: (output: Arbitrary<unknown>) => Arbitrary<Step>;
  /** Runs a `Trial`. */
  readonly observe: (trial: unknown) => unknown;
  /** Has a step watched, by what it does with a few plain values. */
  readonly watched: (step: unknown) => unknown;
}

function some(input: Arbitrary<unknown>): Arbitrary<unknown[]> {
  // Several, so that a step with a memory can show it.
  return fc.array(input, { minLength: 1, maxLength: 3 });
}

/** Says what both sides of a law take as input. */
export function on(input: Arbitrary<unknown>, stated: Law): Law {
  return {
    ...stated,
    inputs: { ...stated.inputs, inputs: some(input) },
    sides: async (values) => {
      const [left, right] = await stated.sides(values);
      return [
        { step: left, inputs: values.inputs },
        { step: right, inputs: values.inputs },
      ];
    },
  };
}

/** Says what the step that a member gives takes as input. */
export function fed(input: Arbitrary<unknown>, used: Use): Use {
  return {
    ...used,
    inputs: { ...used.inputs, inputs: some(input) },
    run: (module, member, values): Trial<unknown> => ({
      step: used.run(module, member, values),
      inputs: values.inputs,
    }),
    ...(used.deep && {
      deep: async (drawn, derived) => {
        const run = await used.deep?.(drawn, derived);
        return run && ((...args): Trial<unknown> => ({ step: run(...args), inputs: drawn.inputs }));
      },
    }),
  };
}

export function givenBy<F extends HKT, E>(where: string, options: StepOptions<F, E>): Given {
  demand(where, "options", anObject, options);
  const { arbitrary, observe = (step) => step } = options;
  demand(where, "arbitrary", aFunction, arbitrary);
  demand(where, "observe", aFunction, observe);
  // From here on the user's type goes by its stand-in, and each law answers for the shape of its inputs.
  const run = observe as (step: unknown, inputs: unknown) => unknown;
  const { value, functionTo } = generatorsFor(where, options);
  const watched = (step: unknown): unknown => watch(step, () => run(step, [0, 1, "a", null]), false);
  const of = (output: Arbitrary<unknown>): Arbitrary<Step> => {
    const steps: Arbitrary<unknown> = demandArbitrary(
      where,
      "what arbitrary gives",
      arbitrary(output, (result) => functionTo(result)),
    );
    return steps.map(watched) as Arbitrary<Step>;
  };
  const observeTrial = (trial: unknown): unknown => run((trial as Trial).step, (trial as Trial).inputs);
  return { a: value, f: functionTo(value), p: of(value), of, observe: observeTrial, watched };
}

export function stepLaws<Module, F extends HKT, E>(
  suite: Suite<Module, Given>,
  reference: Reference<NoInfer<Module>>,
  module: unknown,
  options: StepOptions<F, E>,
): Law[] {
  return lawsOf(suite, reference, module, givenBy(nameOf(suite), options));
}
