import { origins, parts } from "@preface/make/internal/derivations";
import type { Values } from "./law.js";

/** Whether a builder was given this member. Of a module that this copy of the library did not build, all were. */
export function isSupplied(module: object, member: string): boolean {
  const part = parts.map((name) => Object(Reflect.get(module, name))).find((members) => member in members);
  const given = part && origins.get(part);
  return !given || member in given;
}

/**
 * Those of `members` that may be the user's own. First come any that were replaced in the finished module: they
 * lack the wrapper that their twins in `derived` have.
 */
export function suppliedIn(module: Values, derived: Values, members: readonly string[]): string[] {
  const functions = members.filter((member) => typeof module[member] === "function");
  const replaced = functions.filter((member) => String(module[member]) !== String(derived[member]));
  return [...new Set([...replaced, ...functions.filter((member) => isSupplied(module, member))])];
}
