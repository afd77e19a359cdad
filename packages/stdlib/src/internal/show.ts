import { keysOf, print, type Special } from "@preface/make/internal/values";

/** Turns a value into text. */
export type Show<A> = (a: A) => string;

const payloads: Readonly<Record<string, string>> = {
  Some: "value",
  Ok: "value",
  Error: "error",
  Left: "left",
  Right: "right",
  Valid: "value",
  Invalid: "errors",
};

const asCase: Special = (object, inner) => {
  const tag: unknown = Reflect.get(object, "_tag");
  if (typeof tag !== "string") return undefined;
  const payload = Object.hasOwn(payloads, tag) ? payloads[tag] : undefined;
  if (keysOf(object).some((key) => key !== "_tag" && key !== payload)) return undefined;
  if (payload) return `${tag}(${inner(Reflect.get(object, payload))})`;
  return tag === "None" ? tag : undefined;
};

/** A value as it would be written in source, with our own cases as `Some(1)` or `Error("x")`. */
export function showContents(value: unknown): string {
  return print(value, asCase);
}
