import * as fc from "fast-check";
import { functionTo } from "../runner/generated.js";
import { demandArbitrary } from "../runner/suite.js";

/** Makes a state, an environment or a log out of another. */
export type Change = (before: unknown) => unknown;

/** A value of the same shape as `value`, and for an `n` above 0 a different one if it can be. */
function varied(value: unknown, n: number): unknown {
  if (typeof value === "number") return value + n;
  if (typeof value === "string") return value + "x".repeat(n);
  if (typeof value === "boolean") return value !== n % 2 > 0;
  if (Array.isArray(value)) return value.length === 0 && n > 0 ? [n] : value.map((item) => varied(item, n));
  if (value === null || typeof value !== "object" || Object.getPrototypeOf(value) !== Object.prototype)
    return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, varied(item, n)]));
}

/**
 * Generates changes to a value of the user's own type. They lead to the `values` of an option. Without that option,
 * they vary the value that they are given, which is the only one that is known to be of the right type.
 */
export function changes(
  where: string,
  option: string,
  values: fc.Arbitrary<unknown> | undefined,
): fc.Arbitrary<Change> {
  if (values !== undefined) return functionTo(demandArbitrary(where, option, values));
  return fc.nat(3).map((n) => (before) => varied(before, n));
}
