import { keysOf } from "./fields.js";
import { isInstance } from "./realm.js";

/** Prints a value in a special way, or gives `undefined` to leave it to `print`. */
export type Special = (value: object, inner: (item: unknown) => string) => string | undefined;

/** A value as it would be written in source. */
export function print(
  value: unknown,
  special: Special = () => undefined,
  around: readonly unknown[] = [],
): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  const object = value as object;
  if (around.includes(object) || around.length > 100) return "…";
  const inner = (item: unknown): string => print(item, special, [...around, object]);
  const own = special(object, inner);
  if (own !== undefined) return own;
  if (typeof object === "function") return "a function";
  if (Array.isArray(object)) return `[${object.map(inner).join(", ")}]`;
  if (isInstance(object, Set) || isInstance(object, Map))
    return `new ${object.constructor.name}(${inner([...object])})`;
  if (isInstance(object, Error)) {
    // The class says what its tag does. Two errors that differ only in their fields must not print alike.
    const { _tag, ...own }: Record<string, unknown> = { ...object };
    if (isInstance(object, AggregateError)) own.errors = object.errors;
    const { message } = object;
    const content = keysOf(own).length === 0 ? message : { ...(message && { message }), ...own };
    return `new ${typeof _tag === "string" ? _tag : object.name}(${inner(content)})`;
  }
  if (isInstance(object, Date)) return `new Date(${object.getTime()})`;
  if (isInstance(object, RegExp)) return String(object);
  const name = Object.getPrototypeOf(object)?.constructor?.name ?? "Object";
  // The symbol keys of a promise or a stream are the runtime's, and may lead to all of a request's context.
  const fields = (Symbol.toStringTag in object ? Object.keys(object) : keysOf(object)).map((key) => {
    const label = typeof key === "symbol" ? `[${String(key)}]` : /^[\w$]+$/.test(key) ? key : inner(key);
    return `${label}: ${inner(Reflect.get(object, key))}`;
  });
  return `${name === "Object" ? "" : `${name} `}${fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"}`;
}
