import type { Variant } from "../../../exercises/checks.js";
import { type Attempt, attempt, type Model, modelOf } from "./attempt.js";
import type { Exercise } from "./exercise.js";
import type { Finding, Verdict } from "./verdict.js";

export function variantOf({ id, solution }: Exercise, variant: Variant): string {
  const pieces = solution.split(variant.replace);
  if (pieces.length === 2) return pieces.join(variant.with);
  throw new Error(
    `${id}: solution.ts has ${JSON.stringify(variant.replace)} ${pieces.length - 1} times, not once`,
  );
}

/** The hint of the first common mistake that behaves as this answer did. */
async function hintFor(
  exercise: Exercise,
  model: Model,
  { behaviour }: Attempt,
): Promise<string | undefined> {
  for (const mistake of model.checks.mistakes) {
    const known = await attempt(exercise, model, variantOf(exercise, mistake));
    if (known.behaviour === behaviour) return mistake.hint;
  }
  return undefined;
}

/** An answer, with what the compiler found in it. */
export interface Submission {
  readonly exercise: Exercise;
  readonly source: string;
  readonly typeErrors: readonly Finding[];
  /** Saves the time that it takes to choose one. */
  readonly withoutHint?: boolean;
}

/** The verdict on an answer. It may never end, so it is called where it can be stopped. */
export async function grade(
  { exercise, source, typeErrors, withoutHint }: Submission,
  print?: (line: string) => void,
): Promise<Verdict> {
  const model = await modelOf(exercise);
  const tried = await attempt(exercise, model, source, print);
  const { behaviour: _, ...verdict } = tried;
  // Types come first: what a wrongly typed answer goes on to do is seldom the place to look.
  const findings = [...typeErrors, ...tried.findings];
  return {
    ...verdict,
    findings,
    hint: findings.length > 0 && !withoutHint ? await hintFor(exercise, model, tried) : undefined,
  };
}
