import { builtIn, labels } from "./compare.js";
import { tableOf, withoutRepeats } from "./generated.js";
import type { Values } from "./law.js";
import type { Finding } from "./report.js";
import { type Evidence, type Settings, search } from "./search.js";
import { show, showInputs } from "./show.js";
import { lengthOf, short } from "./sizes.js";
import type { Specimen } from "./specimen.js";
import { outcomeOf } from "./trial.js";
import { type Look, look } from "./watch.js";

/** Whether one collection is in two places. Adding such a list to itself, item by item, would never end. */
function sharesACollection(values: Values): boolean {
  const met = new Set<unknown>();
  const shared = (value: unknown): boolean => {
    if (Object(value) !== value || labels.has(value as object)) return false;
    if (met.has(value)) return Array.isArray(value) ? value.length > 0 : /^(Set|Map)$/.test(builtIn(value));
    met.add(value);
    return (
      met.size < 1000 && (tableOf(value as object)?.outputs ?? Object.values(value as object)).some(shared)
    );
  };
  return shared(values);
}

async function lookAtEach(values: Values): Promise<Record<string, Look>> {
  const looks: Record<string, Look> = {};
  for (const name in values) looks[name] = await look(values[name]);
  return looks;
}

/** Uses a member once, on inputs that nothing else has, and says what it changed. `shown` adds the inputs. */
async function changeBy(
  specimen: Specimen,
  member: string,
  drawn: Values,
  shown: boolean,
): Promise<Evidence | undefined> {
  const { module, uses, constants, agreement, prepare } = specimen;
  if (lengthOf(uses[member].inputs, drawn) > short) return undefined;
  const values = await prepare(member, drawn);
  if (sharesACollection(values)) return undefined;
  const watched = { ...constants(), ...values };
  const before = await lookAtEach(watched);
  const inputs = shown ? await showInputs(values) : {};
  // A member that throws is reported by the laws.
  await outcomeOf(() =>
    agreement(member, module, module).see(
      withoutRepeats(() => uses[member].run(module as never, member, values)),
    ),
  );
  const after = await lookAtEach(watched);
  const name = Object.keys(watched).find((each) => before[each].text !== after[each].text);
  // A value that looks different each time was not changed by the member.
  if (name === undefined || (await look(watched[name])).text !== after[name].text) return undefined;
  const isGenerated = typeof watched[name] === "function" && tableOf(watched[name]);
  const what = name in values ? `${isGenerated ? "a result of " : ""}its argument ${name}` : name;
  const now = show(isGenerated ? isGenerated.outputs : watched[name], after[name].sightings);
  const error = `${member} changed ${what}${isGenerated ? ", whose results are now" : ", which is now"} ${now}`;
  return { inputs, error, kind: "mutation" };
}

/**
 * Finds a member that changes its arguments. This comes before any law: with such a member, both sides of
 * `combine(combine(a, b), c) = combine(a, combine(b, c))` are `a` itself, and others grow without end.
 */
export async function mutationIn(
  specimen: Specimen,
  { seed, numRuns }: Settings,
): Promise<Finding | undefined> {
  const { core, uses, supplied } = specimen;
  for (const member of [...core, ...supplied]) {
    if (!uses[member] || uses[member].constant) continue;
    const runs = core.includes(member) ? Math.max(numRuns / 2, 12) : Math.max(numRuns / 4, 5);
    const settings = { seed, numRuns: Math.ceil(Math.min(runs, 40)) };
    // Smaller inputs would be cut from the changed ones, so none are tried.
    const find = (shown: boolean) =>
      search(uses[member].inputs, (values) => changeBy(specimen, member, values, shown), settings, 0);
    const failure = await find(false);
    // Each law reports a timeout for itself.
    if (failure?.counterexample.kind === "timeout") return undefined;
    // Inputs must be printed before they change, which is too slow to do on every run.
    if (failure) return { counterexample: ((await find(true)) ?? failure).counterexample, cause: member };
  }
  return undefined;
}
