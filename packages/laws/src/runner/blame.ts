import type { Values } from "./law.js";
import { type LawResult, minimalCore } from "./report.js";
import { type Failure, search } from "./search.js";
import type { Equation, Specimen } from "./specimen.js";
import { type Mismatch, mismatchOf } from "./trial.js";

type Cause = Pick<LawResult, "cause" | "indirect">;

/** Runs an inquiry under fast-check's time limit, if there is one. A timeout itself has no known cause. */
async function inquire({ counterexample }: Failure, inquiry: () => Promise<Cause>): Promise<Cause> {
  let cause: Cause = {};
  if (counterexample.kind === "timeout") return cause;
  const attempt = async (): Promise<undefined> => {
    // Another module may give what cannot be compared. The failure is then reported without a cause.
    cause = await inquiry().catch(() => ({}));
  };
  await search({}, attempt, { seed: counterexample.seed, numRuns: 1 });
  return cause;
}

const because = (cause: string, indirect: boolean): Cause => (indirect ? { cause, indirect } : { cause });

/** Whether an equation names no member outside the minimal core. */
export function isAboutCore({ core, uses }: Specimen, equation: string): boolean {
  const words: string[] = equation.match(/\w+|[^\w\s(),[\]]+/g) ?? [];
  return words.every((word) => !Object.hasOwn(uses, word) || core.includes(word));
}

/** The minimal core is at fault if it alone breaks the equation. If not, the override that does so with it is. */
export function causeOfEquation(
  specimen: Specimen,
  { name, equation }: Equation,
  failure: Failure,
): Promise<Cause> {
  const { derived, derivedWith, supplied, equationsOf } = specimen;
  const breaks = async (module: Values): Promise<boolean> => {
    const twin = equationsOf(module).find((each) => each.name === name);
    return twin !== undefined && (await mismatchOf(twin.claim, failure.values)) !== undefined;
  };
  return inquire(failure, async () => {
    if (await breaks(derived)) return because(minimalCore, !isAboutCore(specimen, equation));
    for (const member of supplied) if (await breaks(derivedWith(member))) return because(member, true);
    return {};
  });
}

const threw = (mismatch: Mismatch | undefined): boolean => mismatch !== undefined && "thrown" in mismatch;

/** A member is not at fault if it does just what it would do when derived from another override. */
export function causeOfAgreement(
  { module, derived, derivedWith, supplied, agreement, prepare }: Specimen,
  member: string,
  failure: Failure,
): Promise<Cause> {
  return inquire(failure, async () => {
    const values = await prepare(member, failure.values);
    const differ = (a: Values, b: Values) => mismatchOf(agreement(member, a, b), values);
    if (await differ(derived, derived)) return because(minimalCore, true);
    for (const other of supplied) {
      // Members of the Core can be derived from each other, so there the likeliest override is taken.
      if (other === member && member in Object(derived.Core)) break;
      if (other === member) continue;
      const suspect = derivedWith(other);
      const wrong = await differ(suspect, derived);
      if (!wrong) continue;
      const explains = threw(wrong)
        ? failure.counterexample.error !== undefined
        : !(await differ(suspect, module));
      if (explains) return because(other, true);
    }
    return because(member, false);
  });
}
