import { demand } from "@preface/make/internal/arguments";
import type { HKT } from "@preface/specs";
import { oneOf } from "../covariant/choice.js";
import { type Given, givenBy, type StepOptions } from "../profunctor/given.js";

/** Lawful arrows with a `neutral` or a `combine` differ in these ways. Each claim adds a law. */
export interface ArrowPlusOptions<F extends HKT, E = unknown> extends StepOptions<F, E> {
  /**
   * `"leftCatch"`: a first choice that succeeds is final, as with functions into Option. `"leftDistribution"`:
   * the later steps are tried after each choice, as with functions into List. By default neither is checked.
   */
  readonly choice?: "leftCatch" | "leftDistribution";
  /** Whether a choice in a later step can be moved to the front. True of functions into Option. */
  readonly rightDistribution?: boolean;
  /**
   * Where `neutral` makes the whole of two steps `neutral`. By default only as the first, `"left"`. Claim
   * `"both"` if it also erases the effects before it, and `"none"` if later steps still count.
   */
  readonly absorption?: "left" | "both" | "none";
}

/** What their laws draw on. */
export interface ClaimsGiven extends Given {
  readonly claims: Omit<ArrowPlusOptions<HKT>, keyof StepOptions<HKT>>;
}

export function claimsGivenBy<F extends HKT, E>(where: string, options: ArrowPlusOptions<F, E>): ClaimsGiven {
  const given = givenBy(where, options);
  demand(where, "choice", oneOf("leftCatch", "leftDistribution"), options.choice);
  demand(where, "rightDistribution", oneOf(true, false), options.rightDistribution);
  demand(where, "absorption", oneOf("left", "both", "none"), options.absorption);
  return { ...given, claims: options };
}
