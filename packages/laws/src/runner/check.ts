import { aList, anObject, type Check, demand } from "@preface/make/mechanism/checks.js";
import fc from "fast-check";
import { Incomparable, same, snapshot } from "./compare.js";
import { forgetCalls, printInput } from "./generated.js";
import type { Law } from "./law.js";
import { type Counterexample, explainFailures, type LawResult, type Report } from "./report.js";

/** How laws are run. */
export interface CheckOptions {
  /** Makes a run repeatable. By default it is fast-check's global seed, or a random one. */
  readonly seed?: number;
  /** How many inputs each law is tried on. By default it is fast-check's setting, 100. */
  readonly numRuns?: number;
}

const aLaw: Check = { expected: "a law", accepts: (value) => typeof Object(value).sides === "function" };
const aRunCount: Check = {
  expected: "a whole number above 0",
  accepts: (value) => value === undefined || (Number.isInteger(value) && Number(value) > 0),
  ranged: true,
};

async function bothSides(law: Law, values: Record<string, unknown>): Promise<[unknown, unknown]> {
  const [left, right] = await law.sides(values);
  return Promise.all([left, right]);
}

async function counterexampleOf(
  law: Law,
  values: Record<string, unknown>,
  seed: number,
): Promise<Counterexample> {
  forgetCalls();
  const outcome = await bothSides(law, values).then(
    ([left, right]) => ({ left: printInput(left), right: printInput(right) }),
    (error: unknown) => ({
      error: error instanceof Error ? `${error.name}: ${error.message}` : printInput(error),
    }),
  );
  const inputs = Object.fromEntries(Object.keys(law.inputs).map((name) => [name, printInput(values[name])]));
  return { inputs, ...outcome, seed };
}

async function checkOne(where: string, law: Law, options: CheckOptions): Promise<LawResult> {
  let refused: Incomparable | undefined;
  const property = fc.asyncProperty(fc.record(law.inputs), async (values) => {
    if (refused) return true;
    const [left, right] = await bothSides(law, values);
    try {
      return same(snapshot(left), snapshot(right));
    } catch (error) {
      if (!(error instanceof Incomparable)) throw error;
      refused = error;
      return true;
    }
  });
  const { seed, numRuns } = options;
  const run = await fc.check(property, {
    ...(seed === undefined ? {} : { seed }),
    ...(numRuns ? { numRuns } : {}),
  });
  const { name, equation } = law;
  if (refused) throw new TypeError(`${where}: "${name}" ${refused.message}`);
  if (!run.failed) return { name, equation, ok: true };
  if (!run.counterexample) throw new Error(`${where}: "${name}" was not tried on enough inputs`);
  return {
    name,
    equation,
    ok: false,
    counterexample: await counterexampleOf(law, run.counterexample[0], run.seed),
  };
}

async function checkAll(where: string, laws: readonly Law[], options: CheckOptions): Promise<Report> {
  demand(where, "laws", aList, laws);
  for (const law of laws) demand(where, "each item of laws", aLaw, law);
  demand(where, "options", anObject, options);
  demand(where, "numRuns", aRunCount, options.numRuns);
  const results: LawResult[] = [];
  for (const law of laws) results.push(await checkOne(where, law, options));
  return { ok: results.every((result) => result.ok), results };
}

/**
 * Tries each law on generated inputs and reports on all of them. A broken law does not throw.
 *
 * @example
 * const Minus = Make.Semigroup.viaCombine<number>({ combine: (a, b) => a - b });
 * const report = await Laws.check(Laws.semigroup(Minus, { arbitrary: fc.nat() }), { seed: 1 });
 * report.results.filter((result) => !result.ok).map((result) => result.name); // => ["Semigroup: associativity"]
 */
export function check(laws: readonly Law[], options: CheckOptions = {}): Promise<Report> {
  return checkAll("Laws.check", laws, options);
}

/**
 * Tries each law, and rejects if any is broken. The message gives the law, both sides, the smallest inputs
 * found, and the seed.
 *
 * @example
 * await Laws.assert(Laws.monoid(Monoids.sum, { arbitrary: fc.integer() }), { seed: 1 });
 * const Minus = Make.Semigroup.viaCombine<number>({ combine: (a, b) => a - b });
 * await Laws.assert(Laws.semigroup(Minus, { arbitrary: fc.nat() }), { seed: 1 }); // throws "Semigroup: associativity"
 */
export async function assert(laws: readonly Law[], options: CheckOptions = {}): Promise<void> {
  const report = await checkAll("Laws.assert", laws, options);
  if (!report.ok) throw new Error(explainFailures(report));
}
