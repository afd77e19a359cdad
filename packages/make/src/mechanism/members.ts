import { aFunction, demand, describe } from "./checks.js";
import {
  type Definition,
  lineage,
  type Members,
  origins,
  type Signature,
  type Signatures,
} from "./definition.js";

/** Copies one member. A getter stays a getter, so that a value that is fresh on each read remains so. */
export function copyMember(target: Members, source: Members, name: string): void {
  const own = Object.getOwnPropertyDescriptor(source, name);
  if (own && !own.get) target[name] = own.value;
  else defineGetter(target, name, () => source[name]);
}

export function defineGetter(target: Members, name: string, get: () => unknown): void {
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
}

/**
 * An object that gets dozens of members by computed keys becomes a hash table, through which V8 inlines no call.
 * Serving once as a prototype gives it fixed fields again.
 */
export function withFixedFields(members: Members): Members {
  return Object.getPrototypeOf(Object.create(members));
}

/** Puts several sets of members into one. The first to have a name keeps it. */
export function merge(...sources: Members[]): Members {
  const merged: Members = {};
  for (const source of sources) {
    for (const name in source) if (!(name in merged)) copyMember(merged, source, name);
  }
  return merged;
}

function has(source: unknown, name: string, signature?: Signature): boolean {
  const members: Members = Object(source);
  if (signature === "value") return name in members;
  const member = members[name];
  // A class with static members is a function too: its `bind`, `apply` and `length` may not be the user's.
  if (typeof source === "function" && name in Function) {
    return typeof member === "function" && member !== Reflect.get(Function, name);
  }
  return member !== undefined;
}

/** Takes the members that `signatures` names from what a user gave. Methods keep their `this`. */
export function pick(where: string, source: unknown, signatures: Signatures): Members {
  const picked: Members = {};
  const members: Members = Object(source);
  for (const name in signatures) {
    if (!has(source, name, signatures[name])) continue;
    if (signatures[name] === "value") copyMember(picked, members, name);
    else {
      demand(where, name, aFunction, members[name]);
      // What the mechanism made needs no `this`, and keeps its identity.
      picked[name] = origins.has(members) ? members[name] : (members[name] as () => unknown).bind(source);
    }
  }
  return picked;
}

/** Throws unless `source` has every needed member, and names the builders that would take it as it is. */
export function demandMembers(
  where: string,
  source: unknown,
  needed: readonly string[],
  signatures: Signatures,
  definition: Definition,
): void {
  const present = (name: string): boolean => has(source, name, signatures[name]);
  const missing = needed.filter((name) => !present(name));
  if (missing.length === 0) return;
  const others = lineage(definition).flatMap(({ name, cores }) =>
    Object.keys(cores)
      .filter((builder) => cores[builder].every(present))
      .map((builder) => `Make.${name}.${builder}`),
  );
  const advice = others.length > 0 ? `. What it has is enough for ${others.reverse().join(" or ")}` : "";
  throw new TypeError(`${where}: got ${describe(source)} that lacks "${missing.join('" and "')}"${advice}`);
}
