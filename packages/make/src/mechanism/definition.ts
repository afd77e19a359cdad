import type { Check } from "./checks.js";

/** The four parts of a module, in the order in which they are built. */
export const parts = ["Core", "Operation", "Infix", "Syntax"] as const;
export type Part = (typeof parts)[number];

/** Members by name, as the mechanism sees them: it moves them about and never looks at their types. */
export type Members = Record<string, unknown>;

/**
 * The names of a function's parameters, or "value" for a member that is no function. Their number tells the two
 * calling forms apart. The names choose the argument checks, and appear in error messages.
 */
export type Signature = readonly string[] | "value";
export type Signatures = Readonly<Record<string, Signature>>;

/** All that the shared mechanism needs to know about one abstraction. */
export interface Definition extends Readonly<Partial<Record<Part, Signatures>>> {
  readonly name: string;
  /** The weaker abstractions. Their signatures and checks are inherited. */
  readonly parents: readonly Definition[];
  /** Each `via…` builder, with the members that it cannot do without. */
  readonly cores: Readonly<Record<string, readonly string[]>>;
  /** The members that a part written by hand may lack. */
  readonly optional?: readonly string[];
  /** Argument checks by parameter name, beyond those that every abstraction has. */
  readonly checks?: Readonly<Record<string, Check>>;
  /** For a member outside the Core, the other one outside the Core that its derivation calls. */
  readonly follows?: Readonly<Record<string, string>>;
  /**
   * The default members of each part. `M` holds the earlier parts and, by the time a member is called, this
   * part too, overrides included. That is how an override reaches everything that is derived from it.
   */
  readonly derive: Readonly<Partial<Record<Part, (M: never, given: never) => object>>>;
  /** Changes the flat members of a module that is otherwise complete. */
  readonly finish?: (module: Members) => void;
}

/** As many names as the fewest arguments with which `Member` can be called. */
type Names<Member, Given extends never[] = []> = Member extends (...args: Given) => unknown
  ? { readonly [Index in keyof Given]: string }
  : Names<Member, [...Given, never]>;
type SignatureOf<Member> = Member extends (...args: never) => unknown ? Names<Member> : "value";

/** A definition whose members, and the number of their parameters, the compiler checks against the spec `Module`. */
export type DefinitionOf<Module> = Omit<Definition, Part> & {
  readonly [P in Part & keyof Module]?: { readonly [Name in keyof Module[P]]?: SignatureOf<Module[P][Name]> };
};

/** What the mechanism has made: for a module, its definition; for a part, the members that it did not derive. */
export const origins = /* @__PURE__ */ new WeakMap<object, object>();

// Every instance in the stdlib is built when it is imported, so what follows from a definition is worked out once.
const worked = /* @__PURE__ */ new WeakMap<Definition, Members>();

export function once<T>(definition: Definition, key: string, work: () => T): T {
  const known = worked.get(definition) ?? {};
  worked.set(definition, known);
  known[key] ??= work();
  return known[key] as T;
}

/** The abstraction and all its ancestors, weakest first, each once. */
export function lineage(definition: Definition): readonly Definition[] {
  return once(definition, "lineage", () => [
    ...new Set([...definition.parents.flatMap(lineage), definition]),
  ]);
}

/** The signatures of some parts, inherited ones included. */
export function signaturesOf(definition: Definition, ...wanted: Part[]): Signatures {
  return once(definition, `${wanted}`, () =>
    Object.assign({}, ...lineage(definition).flatMap((each) => wanted.map((part) => each[part]))),
  );
}

/** The members of a part that a module must have. */
export function requiredIn(definition: Definition, part: Part): string[] {
  return Object.keys(signaturesOf(definition, part)).filter(
    (name) => !lineage(definition).some((each) => each.optional?.includes(name)),
  );
}

/**
 * Derives a member that is a value, such as `Do`. The stage turns `read` into a getter, so that building a
 * module calls none of the user's code. The cast gives the derivation the type that the getter will have.
 */
export function onEachRead<T>(read: () => T): T {
  return read as T;
}
