import { causeOfAgreement, causeOfEquation } from "./blame.js";
import { same, sameAtLength } from "./compare.js";
import { depthFault } from "./depth.js";
import { type Law, law, type Values } from "./law.js";
import type { LawResult } from "./report.js";
import { type Failure, type Settings, search } from "./search.js";
import { isLong } from "./sizes.js";
import type { Specimen } from "./specimen.js";
import { type Claim, evidenceOf, mismatchOf } from "./trial.js";

/** Why a law is broken. */
export type Finding = Pick<LawResult, "counterexample" | "cause" | "indirect">;

type Examiner = (inputs: Law["inputs"], settings: Settings) => Promise<Finding | undefined>;

// By `sides`, so that a renamed copy of a law is examined as the law is, and one with other sides is not.
const examiners = new WeakMap<Law["sides"], Examiner>();

function refute(claim: Claim, inputs: Law["inputs"], settings: Settings, constants?: Values) {
  const attempt = async (values: Values) => {
    const mismatch = await mismatchOf(claim, values);
    return mismatch && evidenceOf(mismatch, values, constants);
  };
  return search(inputs, attempt, settings);
}

/** Tries a law. Of a user's own, nothing is known but its sides. */
export async function examine(stated: Law, settings: Settings): Promise<Finding | undefined> {
  const examiner = examiners.get(stated.sides);
  if (examiner) return examiner(stated.inputs, settings);
  const sides: Claim["sides"] = async (values) => Promise.all(await stated.sides(values));
  const failure = await refute({ sides, see: (side) => side, runs: false }, stated.inputs, settings);
  return failure && { counterexample: failure.counterexample };
}

/** A law of a suite, as users get it. */
function published(
  specimen: Specimen,
  { name, equation, inputs }: Omit<Law, "sides">,
  { sides, see }: Claim,
  examiner: Examiner,
): Law {
  const made = law(name, equation, inputs, async (values) => {
    const [left, right] = await sides(values);
    return [await see(left), await see(right)];
  });
  examiners.set(
    made.sides,
    async (inputs, settings) => (await specimen.mutation(settings)) ?? examiner(inputs, settings),
  );
  return made;
}

/** An equation. `claimOn` states it of another module, to find out whose fault a failure is. */
export function equationLaw(
  specimen: Specimen,
  stated: Omit<Law, "sides">,
  claim: Claim,
  claimOn: (module: Values) => Claim | undefined,
): Law {
  return published(specimen, stated, claim, async (inputs, settings) => {
    const failure = await refute(claim, inputs, settings, specimen.constants());
    if (!failure) return undefined;
    const cause = await causeOfEquation(specimen, stated.equation, claimOn, failure);
    return { counterexample: failure.counterexample, ...cause };
  });
}

async function disagreement(
  specimen: Specimen,
  member: string,
  inputs: Law["inputs"],
  settings: Settings,
): Promise<Failure | undefined> {
  const { module, derived, agreement, prepare } = specimen;
  const claim = agreement(member, module, derived);
  const constants = specimen.constants();
  const attempt = async (drawn: Values) => {
    const values = await prepare(member, drawn);
    const long = isLong(inputs, drawn);
    const mismatch = await mismatchOf(claim, values, long ? sameAtLength : same);
    // A type may have a limit of its own, which the derived member meets too.
    if (!mismatch || (long && (await mismatchOf(agreement(member, derived, derived), values))))
      return undefined;
    return evidenceOf(mismatch, values, constants);
  };
  return search(inputs, attempt, settings);
}

/** That a member agrees with the one that the minimal core gives. */
export function agreementLaw(specimen: Specimen, member: string, stated: Omit<Law, "sides">): Law {
  const { module, derived, agreement, prepare } = specimen;
  const claim = agreement(member, module, derived);
  const sides: Claim["sides"] = async (values) => claim.sides(await prepare(member, values));
  return published(specimen, stated, { ...claim, sides }, async (inputs, settings) => {
    const failure = await disagreement(specimen, member, inputs, settings);
    if (failure) {
      return {
        counterexample: failure.counterexample,
        ...(await causeOfAgreement(specimen, member, failure)),
      };
    }
    const counterexample = await depthFault(specimen, member, settings);
    return counterexample && { counterexample, cause: member };
  });
}
