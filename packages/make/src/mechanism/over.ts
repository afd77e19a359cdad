import { acceptedBy, demandModule, intake } from "./builders.js";
import { type Definition, lineage, type Members, origins, parts } from "./definition.js";
import { inheritance } from "./inheritance.js";
import { copyMember, merge, pick } from "./members.js";
import { allStages, derivePart } from "./stages.js";
import { union } from "./union.js";

/** What an `over…` builder takes: the weaker modules in this order, then the `needs` and any overrides. */
export interface Foundation {
  readonly over: readonly Definition[];
  readonly needs: readonly string[];
}

/** The definition of a module that the mechanism has made. */
function definitionOf(module: unknown): Definition | undefined {
  const origin = origins.get(module as object) as Definition | undefined;
  return origin?.parents && origin;
}

/** The parts of a built module hold its members with no wrapper. Taken flat, they would gain one with each `over…`. */
function sourcesIn(module: unknown): unknown[] {
  return definitionOf(module) ? parts.map((part) => (module as Members)[part]) : [module];
}

/** The members to build `definition` from. `had` is all that is kept of the first module. */
function gather(
  definition: Definition,
  name: string,
  { over, needs }: Foundation,
  args: unknown[],
  had = over[0],
): Members {
  const where = `Make.${definition.name}.${name}`;
  const extra = intake(definition, name, needs, args[over.length]);
  const inherited = over.map((weaker, index) => {
    demandModule(where, weaker, args[index]);
    const kept = index === 0 ? had : weaker;
    const signatures = acceptedBy(kept);
    const names = inheritance(definition, weaker, kept, Object(args[index]), extra).filter(
      (member) => index === 0 || !(member in acceptedBy(had)),
    );
    const wanted = Object.fromEntries(names.map((member) => [member, signatures[member]]));
    return sourcesIn(args[index]).map((source) => pick(where, source, wanted));
  });
  return merge(extra, ...inherited.flat());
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

/** An `over…` builder whose result is also whatever else its first module was. `T` is its signature. */
export function addingBuilder<T>(definition: Definition, name: string, foundation: Foundation): T {
  return ((...args: unknown[]) => {
    const module: Members = Object(args[0]);
    const [weaker] = foundation.over;
    const known = definitionOf(module);
    const had = known && lineage(known).includes(weaker) ? known : weaker;
    const whole = union(had, definition);
    const built = allStages(whole, gather(whole, name, foundation, args, had));
    // Members that no definition describes, such as a transformer's `run`, come along as they are.
    for (const [to, from] of [[built, module], ...parts.map((part) => [built[part], module[part]])]) {
      for (const member in Object(from)) {
        if (!(member in Object(to)) && !(member in acceptedBy(whole)))
          copyMember(to as Members, from as Members, member);
      }
    }
    return built;
  }) as T;
}
