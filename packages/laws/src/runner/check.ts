import { aList, anObject, type Check, demand } from "@preface/make/internal/arguments";
import * as fc from "fast-check";
import { Unfit } from "./compare.js";
import { examine } from "./examine.js";
import type { Law } from "./law.js";
import { explainFailures, type LawResult, type Report } from "./report.js";
import { type Settings, Untried } from "./search.js";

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

async function checkOne(where: string, law: Law, settings: Settings): Promise<LawResult> {
  const { name, equation } = law;
  try {
    const finding = await examine(law, settings);
    return { name, equation, ok: !finding, ...finding };
  } catch (error) {
    if (!(error instanceof Unfit || error instanceof Untried)) throw error;
    const Kind = error instanceof Unfit ? TypeError : Error;
    throw new Kind(`${where}: "${name}" ${error.message}`, "cause" in error ? { cause: error.cause } : {});
  }
}

async function checkAll(where: string, laws: readonly Law[], options: CheckOptions): Promise<Report> {
  demand(where, "laws", aList, laws);
  for (const law of laws) demand(where, "each item of laws", aLaw, law);
  demand(where, "options", anObject, options);
  demand(where, "numRuns", aRunCount, options.numRuns);
  const global = fc.readConfigureGlobal();
  const settings = {
    seed: options.seed ?? global.seed ?? Math.floor(Math.random() * 2 ** 31),
    numRuns: options.numRuns ?? global.numRuns ?? 100,
  };
  const results: LawResult[] = [];
  for (const law of laws) results.push(await checkOne(where, law, settings));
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
 * Tries each law, and rejects if any is broken. The message leads with the cause, and gives the law, both sides,
 * the smallest inputs found, and the seed.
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
