import { type Check, demand } from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";
import type { Law } from "../runner/law.js";
import { type Given, givenBy, type Options } from "./given.js";

/** Lawful Alternatives and MonadPluses differ in these ways. Each claim adds laws. */
export interface ChoiceOptions<F extends HKT, E = unknown, R = unknown> extends Options<F, E, R> {
  /**
   * `"leftCatch"`: a first choice that succeeds is final, as in Option. `"leftDistribution"`: the later steps
   * are tried after each choice, as in List. By default neither is checked.
   */
  readonly choice?: "leftCatch" | "leftDistribution";
  /** Whether a choice in a later step can be moved to the front. True of Option; in List it changes the order. */
  readonly rightDistribution?: boolean;
  /**
   * Where `neutral` makes the whole of two steps `neutral`. By default only as the first, `"left"`. Claim
   * `"both"` if a failure also erases the effects before it, and `"none"` if later steps still count.
   */
  readonly absorption?: "left" | "both" | "none";
}

/** What the laws of a choice draw on. */
export interface ChoiceGiven extends Given {
  readonly claims: {
    readonly leftCatch: boolean;
    readonly leftDistribution: boolean;
    readonly rightDistribution: boolean;
    readonly leftAbsorption: boolean;
    readonly rightAbsorption: boolean;
  };
}

/** An option that is left out, or is one of `allowed`. A misspelt claim must not pass for no claim. */
export function oneOf(...allowed: unknown[]): Check {
  return {
    expected: allowed.map((each) => JSON.stringify(each)).join(" or "),
    accepts: (value) => value === undefined || allowed.includes(value),
  };
}

/** The laws, if they are claimed. */
export function onlyIf(claimed: boolean, ...laws: Law[]): Law[] {
  return claimed ? laws : [];
}

export function choiceGivenBy<F extends HKT, E, R>(
  where: string,
  options: ChoiceOptions<F, E, R>,
): ChoiceGiven {
  const given = givenBy(where, options);
  const { choice, rightDistribution = false, absorption = "left" } = options;
  demand(where, "choice", oneOf("leftCatch", "leftDistribution"), choice);
  demand(where, "rightDistribution", oneOf(true, false), rightDistribution);
  demand(where, "absorption", oneOf("left", "both", "none"), absorption);
  const claims = {
    leftCatch: choice === "leftCatch",
    leftDistribution: choice === "leftDistribution",
    rightDistribution,
    leftAbsorption: absorption !== "none",
    rightAbsorption: absorption === "both",
  };
  return { ...given, claims };
}
