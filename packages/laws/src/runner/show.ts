import { print } from "@preface/make/internal/values";
import * as fc from "fast-check";
import { isError, labels, sketch, textsOf } from "./compare.js";
import { planted, type Table, tableOf } from "./generated.js";
import type { Values } from "./law.js";
import { type Look, look } from "./watch.js";

/** Gives an input of the laws' own, such as a module, the name by which a report shows it. */
export function named<T extends object>(name: string, input: T): T {
  labels.set(input, name);
  return input;
}

const withCases = (cases: readonly string[]): string =>
  cases.length > 0 ? `a function with ${cases.join(" and ")}` : "a function that is never called";

function showGenerated({ outputs, calls }: Table, inner: (item: unknown) => string): string {
  const result = (output: unknown): string => (output === planted ? "throws" : inner(output));
  if (outputs.length === 1) return `() => ${result(outputs[0])}`;
  return withCases(calls().map(([args, output]) => `(${args.map(inner).join(", ")}) => ${result(output)}`));
}

/** A function from `fc.func` lists its calls in the comments of its text. */
function showFunc(object: object): string | undefined {
  if (typeof object !== "function" || !fc.hasToStringMethod(object)) return undefined;
  const calls = [...fc.stringify(object).matchAll(/\/\* \[(.*)\] => (.*) \*\//g)];
  return calls.length > 0 ? withCases(calls.map(([, args, result]) => `(${args}) => ${result}`)) : undefined;
}

function isModule(object: object): boolean {
  const functions = Array.isArray(object)
    ? 0
    : Object.values(object).filter((each) => typeof each === "function").length;
  return functions > ("Core" in object ? 0 : 8);
}

function isOpaque(object: object): boolean {
  let opaque = false;
  sketch(
    object,
    (part) => tableOf(part) && "",
    () => {
      opaque = true;
      return "";
    },
  );
  return opaque;
}

/** A value as a report shows it. What is not plain data is shown by its calls, or by what was seen of it. */
export function show(value: unknown, sightings: Look["sightings"] = new Map()): string {
  const text = print(value, (object, inner) => {
    const table = tableOf(object);
    if (table) return showGenerated(table, inner);
    const known = labels.get(object) ?? showFunc(object);
    if (known !== undefined) return known;
    const sighting = sightings.get(object);
    if (sighting && "seen" in sighting && sighting.shown && sighting.seen !== object && isOpaque(object)) {
      return `${typeof object === "function" ? "a function" : "a value"} observed as ${inner(sighting.seen)}`;
    }
    return isModule(object) ? "a module" : undefined;
  });
  return text.length > 2000 ? `${text.slice(0, 1000)} … ${text.slice(-1000)}` : text;
}

/** Two values that differ, as texts that differ too. */
export function showSides(left: unknown, right: unknown): { left: string; right: string } {
  const shown = [show(left), show(right)];
  const [a, b] = shown[0] === shown[1] ? textsOf(left, right) : shown;
  return { left: a, right: b };
}

export const showThrown = (thrown: unknown): string =>
  isError(thrown) ? `${thrown.name}: ${thrown.message}` : show(thrown);

export function showEach(values: Values, sightings?: Look["sightings"]): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, input]) => [name, show(input, sightings)]));
}

/** The inputs of a law. It observes them, so it may wait as long as the law would. */
export async function showInputs(values: Values): Promise<Record<string, string>> {
  return showEach(values, (await look(values)).sightings);
}
