/** Thrown when two sides cannot be compared. It is a fault in how the laws were set up, not a broken law. */
export class Incomparable extends TypeError {}

function refuse(what: string): never {
  throw new Incomparable(
    `cannot compare ${what}. Pass an \`observe\` option that turns your type into plain data`,
  );
}

/** What there is to compare in an object. */
function contentsOf(value: object): unknown {
  if (value instanceof Date) return value.getTime();
  if (value instanceof RegExp) return String(value);
  if (value instanceof Map || value instanceof Set) return [...value];
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as ArrayLike<unknown>);
  const fields = Reflect.ownKeys(value)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
    .map((key) => [String(key), Reflect.get(value, key)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  if (value instanceof Error) return [value.name, value.message, value.cause, fields];
  const plain = [null, Object.prototype].includes(Object.getPrototypeOf(value));
  if (!plain && fields.length === 0) refuse(`a ${value.constructor?.name} whose contents are hidden`);
  return fields;
}

/** An object, reduced to its kind and its parts. */
interface Snapshot {
  readonly kind: string;
  readonly items: readonly unknown[];
}

/** Reads a side down to primitives. Every part is read, so a function anywhere in it is refused. */
export function snapshot(value: unknown, depth = 0): unknown {
  if (typeof value === "function") refuse("functions");
  if (typeof value !== "object" || value === null) return value;
  if (depth > 500) refuse("a value that contains itself or is very deep");
  const contents = contentsOf(value);
  const items = Array.isArray(contents) ? contents : [contents];
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  return { kind, items: items.map((item) => snapshot(item, depth + 1)) } satisfies Snapshot;
}

/** Whether two snapshots are equal. NaN equals NaN, 0 equals -0, and the order in a Set or a Map does not count. */
export function same(left: unknown, right: unknown): boolean {
  if (Object(left) !== left || Object(right) !== right) return left === right || Object.is(left, right);
  const [a, b] = [left as Snapshot, right as Snapshot];
  if (a.kind !== b.kind || a.items.length !== b.items.length) return false;
  if (a.kind !== "Set" && a.kind !== "Map") return a.items.every((item, index) => same(item, b.items[index]));
  const unmatched = [...b.items];
  return a.items.every((item) => {
    const index = unmatched.findIndex((other) => same(item, other));
    return index >= 0 && unmatched.splice(index, 1);
  });
}
