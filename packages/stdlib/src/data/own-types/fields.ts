import { type Check, demand } from "@preface/make/internal/arguments";

const someFields: Check = {
  expected: "an object of fields",
  accepts: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
};

/** Throws unless `fields` is an object with none of the `reserved` names. */
export function demandFields(where: string, fields: object, ...reserved: string[]): void {
  demand(where, "the argument", someFields, fields);
  for (const name of reserved)
    if (Object.hasOwn(fields, name)) throw new TypeError(`${where}: a field cannot be named "${name}"`);
}

/** Gives `target` read-only fields. They are defined, not assigned, so `__proto__` is a key like any other. */
export function defineFields(target: object, fields: object): void {
  for (const key of Reflect.ownKeys(fields))
    Object.defineProperty(target, key, { value: Reflect.get(fields, key), enumerable: true });
}

/** The argument list of a constructor: the fields, which may be left out when none is required. */
export type Given<Fields, More = unknown> =
  Record<never, never> extends Fields ? [fields?: Fields & More] : [fields: Fields & More];
