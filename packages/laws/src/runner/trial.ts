import * as fc from "fast-check";
import { same, Unfit } from "./compare.js";
import { planted, throwsSoFar } from "./generated.js";
import type { Law, Values } from "./law.js";
import type { Evidence } from "./search.js";
import { showInputs, showSides, showThrown } from "./show.js";
import { look } from "./watch.js";

/** Two sides, and how to see one. */
export interface Claim {
  readonly sides: Law["sides"];
  readonly see: (side: unknown) => unknown;
  /** Whether seeing a side runs it, so that a second run could differ. */
  readonly runs: boolean;
}

/** How a claim failed. */
export type Mismatch =
  | { readonly left: unknown; readonly right: unknown; readonly rerun?: boolean }
  | { readonly thrown: unknown; readonly observing?: boolean };

/** A side as it was seen, or what seeing it threw. */
export type Outcome = { readonly seen: unknown } | { readonly thrown: unknown };

const throws = "throws what a generated function threw";

export async function outcomeOf(see: () => unknown): Promise<Outcome> {
  try {
    return { seen: await see() };
  } catch (thrown) {
    if (fc.PreconditionFailure.isFailure(thrown)) throw thrown;
    return thrown === planted ? { seen: throws } : { thrown };
  }
}

/** Tries a claim on one set of inputs. */
export async function mismatchOf(
  { sides, see, runs }: Claim,
  values: Values,
  alike: typeof same = same,
): Promise<Mismatch | undefined> {
  const before = throwsSoFar();
  let thrownInSides = 0;
  let pair: readonly unknown[];
  try {
    let pending: ReturnType<Law["sides"]>;
    try {
      pending = sides(values);
    } finally {
      thrownInSides = throwsSoFar() - before;
    }
    pair = await pending;
  } catch (thrown) {
    if (fc.PreconditionFailure.isFailure(thrown)) throw thrown;
    if (thrown !== planted) return { thrown };
    // The first throw ends both sides at once, unless the left one caught it.
    return thrownInSides > 1 ? { left: "catches what a generated function threw", right: throws } : undefined;
  }
  for (const rerun of runs ? [false, true] : [false]) {
    // One after the other: observing may run effects that share a log or a clock.
    const left = await outcomeOf(() => see(pair[0]));
    const right = await outcomeOf(() => see(pair[1]));
    if ("thrown" in left) return { ...left, observing: true };
    if ("thrown" in right) return { ...right, observing: true };
    if (!alike(left.seen, right.seen)) return { left: left.seen, right: right.seen, rerun };
  }
  return undefined;
}

/** If `observe` fails in the same way on a value that no member has touched, no law is to blame. */
async function demandObservable(thrown: unknown, untouched: unknown): Promise<void> {
  const text = showThrown(thrown);
  for (const sighting of (await look(untouched)).sightings.values()) {
    if (!("thrown" in sighting) || showThrown(sighting.thrown) !== text) continue;
    throw new Unfit(
      `could not be tried, as \`observe\` rejects or throws on a value of your type (${text}). It should turn the ` +
        "rejection into a value, as in `m.then((value) => ({ value }), (error) => ({ error }))`",
      { cause: thrown },
    );
  }
}

/** Puts a mismatch into words. `constants` are the module's own values, such as `neutral`. */
export async function evidenceOf(mismatch: Mismatch, values: Values, constants?: Values): Promise<Evidence> {
  if ("thrown" in mismatch) {
    if (mismatch.observing) await demandObservable(mismatch.thrown, [values, constants]);
    return { inputs: await showInputs(values), error: showThrown(mismatch.thrown) };
  }
  const sides = showSides(mismatch.left, mismatch.right);
  return { inputs: await showInputs(values), ...sides, ...(mismatch.rerun && { kind: "rerun" }) };
}
