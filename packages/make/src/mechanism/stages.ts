import { aFunction, anything, aString, aWholeNumber, type Check } from "./checks.js";
import {
  type Definition,
  lineage,
  type Members,
  origins,
  type Part,
  parts,
  requiredIn,
  signaturesOf,
} from "./definition.js";
import { copyMember, defineGetter, demandMembers, pick, withFixedFields } from "./members.js";
import { bothForms } from "./two-forms.js";

type Checks = Readonly<Record<string, Check>>;
type Loose = (...args: unknown[]) => unknown;

const commonChecks: Checks = { f: aFunction, g: aFunction, n: aWholeNumber, name: aString };

/** Builds one part: each member is the one `given`, or else is derived. `earlier` holds the parts before it, and gains this one. */
export function derivePart(definition: Definition, part: Part, earlier: Members, given: Members): Members {
  const signatures = signaturesOf(definition, part);
  const M = withFixedFields(earlier);
  // Each derivation is typed against its own spec, which the mechanism does not know.
  const derived = (definition.derive[part]?.(M as never, given as never) ?? {}) as Members;
  const built: Members = {};
  for (const name in signatures) {
    if (name in given) copyMember(built, given, name);
    else if (!derived[name]) continue;
    else if (signatures[name] === "value") defineGetter(built, name, derived[name] as Loose);
    else built[name] = derived[name];
    copyMember(M, built, name);
  }
  origins.set(built, given);
  return built;
}

/** Puts finished parts together: every member flat, with its checks and both calling forms, and each part under its own name. */
function assemble(definition: Definition, partOf: (part: Part, earlier: Members) => Members): Members {
  const checks: Checks = Object.assign({}, commonChecks, ...lineage(definition).map((each) => each.checks));
  const module: Members = {};
  const earlier: Members = {};
  for (const part of partsOf(definition)) {
    const signatures = signaturesOf(definition, part);
    const members = partOf(part, earlier);
    module[part] = members;
    for (const name in members) {
      const parameters = signatures[name];
      if (parameters === "value") copyMember(module, members, name);
      else {
        const own = parameters.map((parameter) => checks[parameter] ?? anything);
        module[name] = bothForms(`${definition.name}.${name}`, parameters, own, members[name] as Loose);
      }
    }
  }
  definition.finish?.(module);
  origins.set(module, definition);
  return withFixedFields(module);
}

/** The happy path: the stages, one after another, each taking its overrides from `given`. `T` is the module's type. */
export function allStages<T = Members>(definition: Definition, given: object): T {
  return assemble(definition, (part, earlier) =>
    derivePart(definition, part, earlier, given as Members),
  ) as T;
}

function partsOf(definition: Definition): Part[] {
  return parts.filter((part) => lineage(definition).some((each) => each[part]));
}

/** Takes a finished part from a user, and derives the members that it may lack from the `earlier` ones. */
function wholePart(
  where: string,
  definition: Definition,
  part: Part,
  earlier: Members,
  source: unknown,
): Members {
  const signatures = signaturesOf(definition, part);
  demandMembers(`${where} (${part})`, source, requiredIn(definition, part), signatures, definition);
  const given = pick(where, source, signatures);
  const whole = derivePart(definition, part, earlier, given);
  origins.set(whole, origins.get(source as object) ?? given);
  return whole;
}

/** The public function for one stage. It takes the earlier parts, then the overrides. `T` is its signature. */
export function stage<T>(definition: Definition, part: Exclude<Part, "Core">): T {
  const where = `Make.${definition.name}.${part.toLowerCase()}`;
  const build: Loose = (core, ...args) => {
    const earlier: Members = {};
    wholePart(where, definition, "Core", earlier, core);
    if (part !== "Operation" && partsOf(definition).includes("Operation")) {
      wholePart(where, definition, "Operation", earlier, args.shift());
    }
    return derivePart(definition, part, earlier, pick(where, args[0], signaturesOf(definition, part)));
  };
  return build as T;
}

/** The public `via`, which assembles parts that were built by stages. `T` is its signature. */
export function assembler<T>(definition: Definition): T {
  const via: Loose = (given) =>
    assemble(definition, (part, earlier) =>
      wholePart(`Make.${definition.name}.via`, definition, part, earlier, Object(given)[part]),
    );
  return via as T;
}
