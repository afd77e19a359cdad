import * as fc from "fast-check";
import { forgetCalls } from "./generated.js";
import type { Law, Values } from "./law.js";
import type { Counterexample } from "./report.js";
import { showEach, showThrown } from "./show.js";

export interface Settings {
  readonly seed: number;
  readonly numRuns: number;
}

/** What one run found wrong. */
export type Evidence = Omit<Counterexample, "seed">;

export interface Failure {
  readonly values: Values;
  readonly counterexample: Counterexample;
}

/** Thrown when `fc.pre` or a time limit of fast-check's left a law with too few runs. */
export class Untried extends Error {}

type Details = fc.RunDetails<[Values]>;

/** What `fc.check` does in version 4. Version 5 has none, and reports to a plugin. Each ignores the other's keys. */
async function run(
  inputs: Law["inputs"],
  holds: (values: Values) => Promise<boolean>,
  settings: Settings,
): Promise<Details> {
  let details: Details | undefined;
  const keep = async (given: Details): Promise<void> => {
    details = given;
  };
  const parameters: object = {
    ...settings,
    reporter: undefined,
    asyncReporter: keep,
    noDefaultPlugins: true,
    plugins: [() => ({ onAllRunsComplete: keep })],
  };
  try {
    await fc.assert(fc.asyncProperty(fc.record(inputs), holds), parameters);
  } catch (error) {
    // A reporter that is installed as a global plugin throws for a failure that is reported here.
    if (!details?.failed) throw error;
  }
  return details as Details;
}

/**
 * Looks for the smallest inputs on which `attempt` finds something, in at most `shrinks` tries after the first find.
 * What `attempt` throws ends the search.
 */
export async function search(
  inputs: Law["inputs"],
  attempt: (values: Values) => Promise<Evidence | undefined>,
  settings: Settings,
  shrinks = 1000,
): Promise<Failure | undefined> {
  const { seed } = settings;
  let found: Failure | undefined;
  let stopped: { readonly error: unknown } | undefined;
  let unsettled: Values | undefined;
  let timedOut: Values | undefined;
  let tries = 0;
  const holds = async (values: Values): Promise<boolean> => {
    // fast-check starts a run before the last has settled only after a timeout. Each smaller input would wait too.
    timedOut ??= unsettled;
    if (stopped || timedOut || (found && tries++ >= shrinks)) return true;
    unsettled = values;
    forgetCalls();
    try {
      const evidence = await attempt(values);
      if (evidence) found = { values, counterexample: { ...evidence, seed } };
      return !evidence;
    } catch (error) {
      if (fc.PreconditionFailure.isFailure(error)) throw error;
      stopped = { error };
      return false;
    } finally {
      unsettled = undefined;
    }
  };
  const details = await run(inputs, holds, settings);
  if (stopped) throw stopped.error;
  if (found || !details.failed) return found;
  if (!details.counterexample) throw new Untried("was not tried on enough inputs");
  const [values] = details.counterexample;
  const error = showThrown(details.errorInstance).replace(/^Error: Property timeout/, "timeout");
  const kind = error.startsWith("timeout") ? ({ kind: "timeout" } as const) : {};
  return { values, counterexample: { inputs: showEach(values), error, ...kind, seed } };
}
