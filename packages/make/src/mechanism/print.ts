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
  if (object instanceof Set || object instanceof Map)
    return `new ${object.constructor.name}(${inner([...object])})`;
  if (object instanceof Error) {
    // The class says what its tag does. Two errors that differ only in their fields must not print alike.
    const { _tag, ...own }: Record<string, unknown> = { ...object };
    const { message } = object;
    const content = Object.keys(own).length === 0 ? message : { ...(message && { message }), ...own };
    return `new ${typeof _tag === "string" ? _tag : object.name}(${inner(content)})`;
  }
  if (object instanceof Date) return `new Date(${object.getTime()})`;
  const name = Object.getPrototypeOf(object)?.constructor?.name ?? "Object";
  const fields = Object.entries(object).map(
    ([key, item]) => `${/^[\w$]+$/.test(key) ? key : inner(key)}: ${inner(item)}`,
  );
  return `${name === "Object" ? "" : `${name} `}${fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"}`;
}
