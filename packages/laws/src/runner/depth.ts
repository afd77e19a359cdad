import { sameAtLength } from "./compare.js";
import type { Values } from "./law.js";
import type { Counterexample } from "./report.js";
import { type Evidence, type Settings, search } from "./search.js";
import { showSides, showThrown } from "./show.js";
import type { Specimen } from "./specimen.js";
import { type Outcome, outcomeOf } from "./trial.js";

interface Stage {
  readonly size: number;
  /** The time in milliseconds past which no larger size is tried. */
  readonly patience: number;
}

/**
 * The sizes that an override is tried at. A step may wait for a timer, and a member may copy its list at each step:
 * those are slow but not wrong, so the way up has places to stop. A check of few runs is meant to be quick.
 */
function stagesFor(numRuns: number): Stage[] {
  const most = Math.min(Math.max(numRuns, 8) * 1000, 50_000);
  return [
    { size: 64, patience: 150 },
    { size: 1000, patience: 300 },
    ...(most > 25_000 ? [{ size: 16_000, patience: 120 }] : []),
    { size: most, patience: Infinity },
  ];
}

async function tooShallow(
  specimen: Specimen,
  member: string,
  drawn: Values,
  stages: readonly Stage[],
): Promise<Evidence | undefined> {
  const { module, derived, uses, agreement } = specimen;
  const { see } = agreement(member, module, derived);
  const prepared = await outcomeOf(() => uses[member].deep?.(drawn, derived as never));
  const run = "seen" in prepared && prepared.seen;
  if (typeof run !== "function") return undefined;
  const at = async (which: object, size: number): Promise<Outcome & { took: number }> => {
    const start = Date.now();
    const outcome = await outcomeOf(() => see(run(which, member, size)));
    return { ...outcome, took: Date.now() - start };
  };
  let first: Outcome | undefined;
  for (const { size, patience } of stages) {
    const own = await at(module, size);
    first ??= own;
    // A slow stage is timed again, as a busy machine can hold up any one run.
    const slow = own.took > patience && (await at(module, size)).took > patience;
    if ("seen" in own && !slow && patience < Infinity) continue;
    // Most uses give the same at every size, which saves running the derived member.
    if ("seen" in own && "seen" in first && sameAtLength(own.seen, first.seen)) return undefined;
    const expected = await at(derived, size);
    if ("thrown" in expected) return undefined;
    const inputs = { steps: String(size) };
    if ("thrown" in own) return { inputs, error: showThrown(own.thrown), kind: "depth" };
    if (sameAtLength(own.seen, expected.seen)) return undefined;
    return { inputs, ...showSides(own.seen, expected.seen), kind: "depth" };
  }
  return undefined;
}

/** Checks that an override goes as deep as the derived member does. */
export async function depthFault(
  specimen: Specimen,
  member: string,
  { seed, numRuns }: Settings,
): Promise<Counterexample | undefined> {
  const { deep, inputs } = specimen.uses[member];
  if (!deep) return undefined;
  const failure = await search(
    inputs,
    (values) => tooShallow(specimen, member, values, stagesFor(numRuns)),
    { seed, numRuns: 1 },
    0,
  );
  // A time limit that suits the small inputs says nothing about this one.
  return failure?.counterexample.kind === "depth" ? failure.counterexample : undefined;
}
