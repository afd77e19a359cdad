import { acceptedBy } from "./builders.js";
import { type Definition, lineage, type Members, origins, parts, signaturesOf } from "./definition.js";

const declaredBy = (each: Definition): string[] => parts.flatMap((part) => Object.keys(each[part] ?? {}));
const buildsOn = (each: Definition, weaker: Definition): boolean => lineage(each).includes(weaker);

/** The members of `had` that follow from one in `extra`. */
function following(weaker: Definition, had: Definition, extra: Members): Set<string> {
  const stale = new Set<string>();
  const [minimal = []] = Object.values(weaker.cores);
  for (const name in extra) {
    const home = lineage(had).find((each) => each.Core?.[name] && !each.optional?.includes(name));
    if (!home) continue;
    // A member that the module was built from gives all else its meaning. Any other speaks for its own abstraction.
    const founding = minimal.includes(name) || !buildsOn(weaker, home);
    for (const each of lineage(had)) {
      const derivedFromIt = buildsOn(each, home) || (home.derive.Core && buildsOn(home, each));
      if (each === home || (founding && derivedFromIt))
        for (const member of declaredBy(each)) stale.add(member);
    }
  }
  const follows: Members = Object.assign({}, ...lineage(had).map((each) => each.follows));
  for (const name in follows) {
    for (let source = follows[name]; typeof source === "string"; source = follows[source]) {
      if (source in extra) stale.add(name);
    }
  }
  return stale;
}

/**
 * The names that an `over…` builder of `target` takes from `module`, which is a `weaker` and is kept as a `had`.
 * What the module derived is derived again, so that it meets the `extra` members. What it was given stays, unless it
 * follows from one of those.
 */
export function inheritance(
  target: Definition,
  weaker: Definition,
  had: Definition,
  module: Members,
  extra: Members,
): string[] {
  const wasGiven = (name: string): boolean => {
    const part = parts.find((each) => name in signaturesOf(had, each)) ?? "Core";
    const given = origins.has(module) && origins.get(Object(module[part]));
    if (given) return name in given;
    // Of a module put together by hand, keep all but what a stronger abstraction declares anew, to do more.
    return !lineage(target).some((each) => !buildsOn(had, each) && declaredBy(each).includes(name));
  };
  const stale = following(weaker, had, extra);
  const kept = Object.keys(acceptedBy(had)).filter((name) => wasGiven(name) && !stale.has(name));

  // Whatever is dropped, enough must stay to derive the rest from.
  const core = signaturesOf(weaker, "Core");
  const cores = Object.values(weaker.cores);
  const added = Object.keys(signaturesOf(had, "Core")).filter((name) => !(name in core));
  const replaces = (needs: readonly string[]): boolean => needs.some((name) => name in extra);
  const touched = cores.some(replaces);
  const enough = (needs: readonly string[]): boolean =>
    needs.every((name) => kept.includes(name) || name in extra);
  const needed = cores.some(enough) ? [] : touched ? cores.find(replaces) : Object.keys(core);
  return [...kept, ...added, ...(needed ?? [])];
}
