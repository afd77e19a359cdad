import { aFunction, aList, anything, aString, aWholeNumber, type Check } from "./checks.js";
import {
  type Definition,
  isValue,
  lineage,
  type Members,
  once,
  origins,
  type Part,
  parts,
  requiredIn,
  signaturesOf,
} from "./definition.js";
import { copyMember, defineGetter, demandMembers, merge, pick, withFixedFields } from "./members.js";
import { bothForms } from "./two-forms.js";

type Checks = Readonly<Record<string, Check>>;
type Loose = (...args: unknown[]) => unknown;

const commonChecks: Checks = { f: aFunction, g: aFunction, n: aWholeNumber, items: aList, name: aString };

/** Builds one part: each member is the one `given`, or else is derived from the `earlier` parts. */
export function derivePart(definition: Definition, part: Part, earlier: Members, given: Members): Members {
  const signatures = signaturesOf(definition, part);
  const M = merge(earlier);
  // Each derivation is typed against its own spec, which the mechanism does not know.
  const derived = (definition.derive[part]?.(M as never, given as never) ?? {}) as Members;
  const built: Members = {};
  for (const name in signatures) {
    if (name in given) copyMember(built, given, name);
    else if (!derived[name]) continue;
    else if (isValue(signatures[name])) defineGetter(built, name, derived[name] as Loose);
    else built[name] = derived[name];
    copyMember(M, built, name);
  }
  withFixedFields(M);
  origins.set(built, given);
  return withFixedFields(built);
}

/** What gives a member its checks and both calling forms. In `traverse(A)(ta, f)`, each call gets them. */
function wrapperFor(name: string, [call, ...later]: string[], checks: Checks): (member: Loose) => Loose {
  const names = call.match(/\w+/g) ?? [];
  const own = names.map((parameter) => checks[parameter] ?? anything);
  const next = later.length > 0 && wrapperFor(`${name}(…)`, later, checks);
  return (member) => bothForms(name, names, own, next ? (...args) => next(member(...args) as Loose) : member);
}

/** Puts finished parts together: every member flat, and each part under its own name. */
export function assemble(definition: Definition, partOf: (part: Part) => Members): Members {
  const checks: Checks = Object.assign({}, commonChecks, ...lineage(definition).map((each) => each.checks));
  const wrappers = once(definition, "wrappers", () => new Map<string, (member: Loose) => Loose>());
  const module: Members = {};
  for (const part of partsOf(definition)) {
    const signatures = signaturesOf(definition, part);
    const members = partOf(part);
    module[part] = members;
    for (const name in members) {
      if (isValue(signatures[name])) copyMember(module, members, name);
      else {
        const wrap =
          wrappers.get(name) ??
          wrapperFor(`${definition.name}.${name}`, signatures[name].split(")("), checks);
        wrappers.set(name, wrap);
        module[name] = wrap(members[name] as Loose);
      }
    }
  }
  origins.set(module, definition);
  return withFixedFields(module);
}

/** The happy path: the stages, one after another, each taking its overrides from `given`. */
export function allStages(definition: Definition, given: Members): Members {
  const Core = derivePart(definition, "Core", {}, given);
  const Operation = derivePart(definition, "Operation", Core, given);
  const early: Partial<Record<Part, Members>> = { Core, Operation };
  return assemble(
    definition,
    (part) => early[part] ?? derivePart(definition, part, merge(Core, Operation), given),
  );
}

function partsOf(definition: Definition): Part[] {
  return parts.filter((part) => lineage(definition).some((each) => each[part]));
}

/** Takes finished parts from a user, in order, and derives the members that they may lack. */
function wholeParts(where: string, definition: Definition, sources: unknown[]): Members[] {
  const taken: Members[] = [];
  for (const source of sources) {
    const part = partsOf(definition)[taken.length];
    const signatures = signaturesOf(definition, part);
    demandMembers(`${where} (${part})`, source, requiredIn(signatures), signatures, definition);
    const given = pick(where, source, signatures);
    const whole = derivePart(definition, part, merge(...taken), given);
    origins.set(whole, origins.get(Object(source)) ?? given);
    taken.push(whole);
  }
  return taken;
}

/** The public function for one stage. It takes the earlier parts, then the overrides. `T` is its signature. */
export function stage<T>(definition: Definition, part: Exclude<Part, "Core">): T {
  const where = `Make.${definition.name}.${part.toLowerCase()}`;
  const build: Loose = (...args) => {
    const before = partsOf(definition).filter((p) => p === "Core" || (p === "Operation" && p !== part));
    const earlier = wholeParts(
      where,
      definition,
      before.map((_, index) => args[index]),
    );
    const overrides = pick(where, args[before.length], signaturesOf(definition, part));
    return derivePart(definition, part, merge(...earlier), overrides);
  };
  return build as T;
}

/** The public `via`, which assembles parts that were built by stages. `T` is its signature. */
export function assembler<T>(definition: Definition): T {
  const via: Loose = (given) => {
    const names = partsOf(definition);
    const sources = names.map((part) => Object(given)[part]);
    const taken = wholeParts(`Make.${definition.name}.via`, definition, sources);
    return assemble(definition, (part) => taken[names.indexOf(part)]);
  };
  return via as T;
}
