import type { Check } from "@preface/make/internal/arguments";

export const aKey: Check = {
  expected: "a string, a number or a symbol",
  accepts: (key) => ["string", "number", "symbol"].includes(typeof key),
};

/** Whether `value` has `key`. A name that every object inherits, such as `constructor`, must be its own. */
export function hasKey(value: unknown, key: PropertyKey): boolean {
  if (value === undefined || value === null) return false;
  return key in Object.prototype ? Object.hasOwn(value, key) : key in Object(value);
}
