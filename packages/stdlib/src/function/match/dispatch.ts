import { aFunction, anObject, demand } from "@preface/make/internal/arguments";
import { keysOf } from "@preface/make/internal/values";
import { unmatched } from "../../internal/unmatched.js";

export type Handler = (value: unknown) => unknown;
export type Table = Readonly<Record<PropertyKey, Handler>>;
export type Subject = Readonly<Record<PropertyKey, unknown>> | null | undefined;

/** The name of the case for a label. Anything that is no label, such as `["Some"]`, goes to `_`. */
function nameOf(label: unknown): string | symbol {
  if (typeof label === "string" || typeof label === "symbol") return label;
  return typeof label === "number" || typeof label === "boolean" ? String(label) : "_";
}

/** Handles one value. Only own keys are cases, so a label such as `constructor` finds no inherited method. */
export function dispatch(where: string, value: Subject, key: PropertyKey, cases: Table): unknown {
  demand(where, "cases", anObject, cases);
  const wanted = nameOf(value?.[key]);
  const name = Object.hasOwn(cases, wanted) ? wanted : "_";
  if (!Object.hasOwn(cases, name)) throw unmatched(where, value);
  const handler = cases[name];
  if (typeof handler !== "function") demand(where, `the case ${String(name)}`, aFunction, handler);
  return handler(value);
}

/** Checks and copies the cases once, and gives a function from a label to its handler. */
export function selector(where: string, cases: Table): (label: unknown) => Handler {
  demand(where, "cases", anObject, cases);
  const names = keysOf(cases);
  const handlers = names.map((name) => cases[name]);
  for (const [index, name] of names.entries())
    demand(where, `the case ${String(name)}`, aFunction, handlers[index]);
  const byName = new Map(names.map((name, index) => [name, handlers[index]]));
  const fallback: Handler =
    byName.get("_") ??
    ((value) => {
      throw unmatched(where, value);
    });
  const lookUp = (label: unknown): Handler => byName.get(nameOf(label)) ?? fallback;
  if (names.length > 8) return lookUp;
  // Comparing a few strings is quicker than hashing one.
  return (label) => {
    if (typeof label !== "string") return lookUp(label);
    for (let index = 0; index < names.length; index++) if (names[index] === label) return handlers[index];
    return fallback;
  };
}
