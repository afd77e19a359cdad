import type { Values } from "./law.js";

/** A member as it was before it got its two calling forms. */
const unwrapped = (module: object, member: string): unknown =>
  ["Core", "Operation", "Infix", "Syntax"]
    .map((part) => Object(Reflect.get(module, part))[member])
    .find(Boolean);

/** Whether a builder was given this member. A module keeps no list of those, but a builder binds them. */
export function isSupplied(module: object, member: string): boolean {
  const own = unwrapped(module, member);
  return !own || String(own).includes("[native code]");
}

/**
 * Those of `members` that may be the user's own, the likeliest first. Any other has the source of its twin in
 * `derived`. To take a derived member for an override costs only time.
 */
export function suppliedIn(
  module: Values,
  derived: Values,
  members: readonly string[],
  core: readonly string[],
): string[] {
  const met = new Set(core.map((member) => unwrapped(module, member)));
  const [surely, perhaps]: string[][] = [[], []];
  for (const member of members) {
    if (typeof module[member] !== "function" || core.includes(member)) continue;
    const own = unwrapped(module, member);
    // The first test finds a member that was replaced in a finished module. The second skips a second name.
    if (!own || String(module[member]) !== String(derived[member])) surely.push(member);
    else if (met.has(own)) continue;
    else if (isSupplied(module, member)) surely.push(member);
    else if (String(own) !== String(unwrapped(derived, member))) perhaps.push(member);
    met.add(own);
  }
  return [...surely, ...perhaps];
}
