import { causeOfAgreement, causeOfEquation, isAboutCore } from "./blame.js";
import { same, sameAtLength } from "./compare.js";
import { depthFault } from "./depth.js";
import { type Law, law, type Values } from "./law.js";
import { mutationIn } from "./mutation.js";
import type { Finding } from "./report.js";
import { type Failure, type Settings, search } from "./search.js";
import { isSized, lengthOf, short } from "./sizes.js";
import type { Specimen } from "./specimen.js";
import { type Claim, evidenceOf, mismatchOf } from "./trial.js";

type Examiner = (inputs: Law["inputs"], settings: Settings) => Promise<Finding | undefined>;
type Heading = Omit<Law, "sides">;

// By `sides`, so that a renamed copy of a law is examined as the law is, and one with other sides is not.
const examiners = new WeakMap<Law["sides"], Examiner>();

function refute(
  claim: Claim,
  inputs: Law["inputs"],
  settings: Settings,
  constants?: Values,
  shrinks?: number,
): Promise<Failure | undefined> {
  const attempt = async (values: Values) => {
    const mismatch = await mismatchOf(claim, values);
    return mismatch && evidenceOf(mismatch, values, constants);
  };
  return search(inputs, attempt, settings, shrinks);
}

/** Tries a law. Of a user's own, nothing is known but its sides. */
export async function examine(stated: Law, settings: Settings): Promise<Finding | undefined> {
  const examiner = examiners.get(stated.sides);
  if (examiner) return examiner(stated.inputs, settings);
  const sides: Claim["sides"] = async (values) => Promise.all(await stated.sides(values));
  const failure = await refute({ sides, see: (side) => side, runs: false }, stated.inputs, settings);
  return failure && { counterexample: failure.counterexample };
}

/** Whether the minimal core passes a quick trial. With a `pure` that gives two results, 70 steps give 2⁷⁰. */
async function seemsSound(specimen: Specimen, { seed }: Settings): Promise<boolean> {
  for (const { equation, inputs, claim } of specimen.equationsOf(specimen.derived)) {
    const numRuns = isAboutCore(specimen, equation) ? 15 : 2;
    if (await refute(claim, inputs, { seed, numRuns }, specimen.constants(), 0)) return false;
  }
  return true;
}

/** Tries a member against the derived one. It passes over inputs that are longer than `longest`. */
function disagreement(
  { module, derived, agreement, prepare, constants }: Specimen,
  member: string,
  inputs: Law["inputs"],
  settings: Settings,
  longest: number,
): Promise<Failure | undefined> {
  const claim = agreement(member, module, derived);
  const attempt = async (drawn: Values) => {
    const length = lengthOf(inputs, drawn);
    if (length > longest) return undefined;
    const lengthy = length > short;
    const values = await prepare(member, drawn);
    const mismatch = await mismatchOf(claim, values, lengthy ? sameAtLength : same);
    if (!mismatch) return undefined;
    // A type may have a limit of its own, which the derived member meets too.
    if (lengthy && (await mismatchOf(agreement(member, derived, derived), values, sameAtLength)))
      return undefined;
    return evidenceOf(mismatch, values, constants());
  };
  return search(inputs, attempt, settings);
}

/** The laws of a module, as users get them: its equations, then that each of `members` agrees with its definition. */
export function examinedLaws(specimen: Specimen, members: Readonly<Record<string, Heading>>): Law[] {
  const { module, derived, uses, agreement, prepare, equationsOf, constants } = specimen;
  // What is learnt of the module serves all its laws, even if each is checked by a call of its own.
  let mutation: Promise<Finding | undefined> | undefined;
  let sound: Promise<boolean> | undefined;

  const published = ({ name, equation, inputs }: Heading, { sides, see }: Claim, examiner: Examiner): Law => {
    const made = law(name, equation, inputs, async (values) => {
      const [left, right] = await sides(values);
      return [await see(left), await see(right)];
    });
    examiners.set(made.sides, async (inputs, settings) => {
      mutation ??= mutationIn(specimen, settings);
      return (await mutation) ?? examiner(inputs, settings);
    });
    return made;
  };

  const equations = equationsOf(module).map((stated) =>
    published(stated, stated.claim, async (inputs, settings) => {
      const failure = await refute(stated.claim, inputs, settings, constants());
      return (
        failure && {
          counterexample: failure.counterexample,
          ...(await causeOfEquation(specimen, stated, failure)),
        }
      );
    }),
  );

  const agreements = Object.entries(members).map(([member, heading]) => {
    const claim = agreement(member, module, derived);
    const sides: Claim["sides"] = async (values) => claim.sides(await prepare(member, values));
    return published(heading, { ...claim, sides }, async (inputs, settings) => {
      // A derived member goes wrong at length only through an override, which is tried at length itself.
      const stretched = specimen.supplied.includes(member) && (isSized(inputs) || "deep" in uses[member]);
      if (stretched) sound ??= seemsSound(specimen, settings);
      const long = stretched && (await sound) === true;
      // Short inputs go first: an override that is plainly wrong may never finish a long one.
      const early = long ? { ...settings, numRuns: Math.min(settings.numRuns, 15) } : settings;
      const failure =
        (await disagreement(specimen, member, inputs, early, 3)) ??
        (long ? await disagreement(specimen, member, inputs, settings, Infinity) : undefined);
      if (failure)
        return {
          counterexample: failure.counterexample,
          ...(await causeOfAgreement(specimen, member, failure)),
        };
      const counterexample = long ? await depthFault(specimen, member, settings) : undefined;
      return counterexample && { counterexample, cause: member };
    });
  });
  return [...equations, ...agreements];
}
