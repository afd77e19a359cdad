// What each exercise's checks.ts is written with. README.md explains the format.
import type { Inputs, Law } from "preface/laws";

export interface Example {
  readonly run: () => unknown;
  readonly expected: unknown;
}

/** A call, and the value that it must give or promise. */
export const example = (run: () => unknown, expected: unknown): Example => ({ run, expected });

export interface Trial {
  readonly call: string;
  readonly inputs: Law["inputs"];
  run(values: Record<string, unknown>): unknown;
}

/** A call on generated inputs, which must give what it gives with the solution. */
export function trial<Values extends Record<string, unknown>>(
  call: string,
  inputs: Inputs<Values>,
  run: (values: Values) => unknown,
): Trial {
  return { call, inputs, run };
}

/** Another answer: the solution, with the one place that reads `replace` changed. */
export interface Variant {
  readonly replace: string;
  readonly with: string;
}

export interface Mistake extends Variant {
  /** Shown for any answer that fails in the same way. */
  readonly hint: string;
}

export interface Checks {
  readonly kind: "write" | "bug" | "use" | "predict";
  /** Shown when asked for. */
  readonly hint: string;
  /** Shown once the exercise is solved. */
  readonly explanation?: string;
  readonly examples: readonly Example[];
  readonly laws?: () => readonly Law[];
  readonly trials?: readonly Trial[];
  /** Set it when lawful answers may differ from the solution in what they give. */
  readonly manyAnswers?: boolean;
  /** Modules and members of the library, such as `Result.traverse`, that would do the work for the learner. */
  readonly without?: readonly string[];
  readonly mistakes: readonly Mistake[];
  readonly alsoRight?: readonly Variant[];
}

export const checks = (all: Checks): Checks => all;
