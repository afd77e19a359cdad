import { builtIn, sketch } from "./compare.js";
import { tableOf, withoutRepeats } from "./generated.js";
import type { Values } from "./law.js";
import type { Finding } from "./report.js";
import { type Evidence, type Settings, search } from "./search.js";
import { show, showEach } from "./show.js";
import { lengthOf, short } from "./sizes.js";
import type { Specimen } from "./specimen.js";
import { outcomeOf } from "./trial.js";
import { type Look, look } from "./watch.js";

/** Whether one collection is in two places. Adding such a list to itself, item by item, would never end. */
function sharesACollection(values: Values): boolean {
  const met = new Set<object>();
  let shared = false;
  const visit = (object: object): string | undefined => {
    const table = tableOf(object);
    if (table) return sketch(table.outputs, visit);
    if (!met.has(object)) return void met.add(object);
    shared ||= Array.isArray(object) ? object.length > 0 : /^(Set|Map)$/.test(builtIn(object));
    return undefined;
  };
  sketch(values, visit);
  return shared;
}

async function lookAtEach(values: Values): Promise<Record<string, Look>> {
  const looks: Record<string, Look> = {};
  for (const name in values) looks[name] = await look(values[name]);
  return looks;
}

/** Uses a member once, on inputs that nothing else has, and says what it changed. */
async function changeBy(specimen: Specimen, member: string, drawn: Values): Promise<Evidence | undefined> {
  const { module, uses, constants, agreement, prepare } = specimen;
  if (lengthOf(uses[member].inputs, drawn) > short) return undefined;
  const values = await prepare(member, drawn);
  if (sharesACollection(values)) return undefined;
  const watched = { ...constants(), ...values };
  const before = await lookAtEach(watched);
  const inputs = showEach(values, new Map(Object.values(before).flatMap((each) => [...each.sightings])));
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
    const runs = core.includes(member) ? Math.max(numRuns, 20) : Math.max(Math.ceil(numRuns / 3), 8);
    const attempt = (values: Values) => changeBy(specimen, member, values);
    // Smaller inputs would be cut from the changed ones, so none are tried.
    const failure = await search(uses[member].inputs, attempt, { seed, numRuns: runs }, 0);
    // Each law reports a timeout for itself.
    if (failure?.counterexample.kind === "timeout") return undefined;
    if (failure) return { counterexample: failure.counterexample, cause: member };
  }
  return undefined;
}
