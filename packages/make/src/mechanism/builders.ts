import { type Definition, type Members, requiredIn, type Signatures, signaturesOf } from "./definition.js";
import { demandMembers, pick } from "./members.js";
import { allStages, derivePart } from "./stages.js";

/** The members that a builder accepts. Operators are only ever derived there. */
export function acceptedBy(definition: Definition): Signatures {
  return signaturesOf(definition, "Core", "Operation", "Syntax");
}

/** Checks that a user's `source` has the `needed` members, and takes those and its overrides. */
export function intake(
  definition: Definition,
  builder: string,
  needed: readonly string[],
  source: unknown,
): Members {
  const where = `Make.${definition.name}.${builder}`;
  const signatures = acceptedBy(definition);
  demandMembers(where, source, needed, signatures, definition);
  return pick(where, source, signatures);
}

/** A `via…` builder: from one of the definition's minimal cores to the whole module. `T` is its signature. */
export function builder<T>(definition: Definition, name: string): T {
  return ((core: unknown) =>
    allStages(definition, intake(definition, name, definition.cores[name], core))) as T;
}

/** The `coreVia…` twin of the builder `name`: it stops after the first stage. `T` is its signature. */
export function coreBuilder<T>(definition: Definition, name: string): T {
  const own = `coreV${name.slice(1)}`;
  return ((core: unknown) =>
    derivePart(definition, "Core", {}, intake(definition, own, definition.cores[name], core))) as T;
}

/** Throws unless `module` has the Core of `definition`. For builders that take another module. */
export function demandModule(where: string, definition: Definition, module: unknown): void {
  const signatures = signaturesOf(definition, "Core");
  demandMembers(
    `${where} needs a built ${definition.name}`,
    module,
    requiredIn(definition, "Core"),
    signatures,
    definition,
  );
}
