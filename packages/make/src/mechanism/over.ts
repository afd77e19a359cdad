import { acceptedBy, demandModule, intake } from "./builders.js";
import { type Definition, lineage, type Members, parts, signaturesOf } from "./definition.js";
import { merge, pick } from "./members.js";
import { allStages, derivePart } from "./stages.js";

/** What an `over…` builder takes: the weaker modules in this order, then the `needs` and any overrides. */
export interface Foundation {
  readonly over: readonly Definition[];
  readonly needs: readonly string[];
}

/**
 * The names to keep from a weaker module. Its own overrides are kept, unless the caller replaces one of its
 * members: then all that may follow from that member is derived again.
 */
function inheritable(definition: Definition, weaker: Definition, extra: Members): string[] {
  const core = Object.keys(signaturesOf(weaker, "Core"));
  const all = Object.keys(acceptedBy(weaker));
  const replaced = core.find((name) => name in extra);
  if (replaced) {
    const minimal = Object.values(weaker.cores);
    return [...(minimal.find((needs) => needs.includes(replaced)) ?? minimal[0] ?? core)];
  }
  if (all.some((name) => name in extra)) return core;
  // A member that a stronger abstraction declares again, such as `all`, can do more there.
  const stronger = lineage(definition).filter((each) => each !== weaker && lineage(each).includes(weaker));
  return all.filter((name) => !stronger.some((each) => parts.some((part) => each[part]?.[name])));
}

function gather(definition: Definition, name: string, { over, needs }: Foundation, args: unknown[]): Members {
  const where = `Make.${definition.name}.${name}`;
  const extra = intake(definition, name, needs, args[over.length]);
  const inherited = over.map((weaker, index) => {
    demandModule(where, weaker, args[index]);
    const signatures = acceptedBy(weaker);
    const kept = inheritable(definition, weaker, extra).map((member) => [member, signatures[member]]);
    return pick(where, args[index], Object.fromEntries(kept));
  });
  return merge(extra, ...inherited);
}

/** An `over…` builder: it adds members to weaker modules. `T` is its signature. */
export function overBuilder<T>(definition: Definition, name: string, foundation: Foundation): T {
  return ((...args: unknown[]) => allStages(definition, gather(definition, name, foundation, args))) as T;
}

/** A `coreOver…` builder: it stops after the first stage. `T` is its signature. */
export function coreOverBuilder<T>(definition: Definition, name: string, foundation: Foundation): T {
  return ((...args: unknown[]) =>
    derivePart(definition, "Core", {}, gather(definition, name, foundation, args))) as T;
}
