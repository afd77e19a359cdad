/** Whether two values are the same. */
export type Equals<A> = (a: A, b: A) => boolean;

type Pairs = [unknown, unknown][];

/** The pairs of parts on which the equality of two objects rests, or `undefined` if they already differ. */
function partsToCompare(a: object, b: object): Pairs | undefined {
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return undefined;
    return Array.from(a, (item, index) => [item, b[index]]);
  }
  const prototype = Object.getPrototypeOf(a) ?? Object.prototype;
  if (prototype !== (Object.getPrototypeOf(b) ?? Object.prototype)) return undefined;
  if (a instanceof Date && b instanceof Date) return [[a.getTime(), b.getTime()]];
  if (a instanceof Set && b instanceof Set)
    return a.size === b.size && [...a].every((item) => b.has(item)) ? [] : undefined;
  if (a instanceof Map && b instanceof Map) {
    const alike = a.size === b.size && [...a.keys()].every((key) => b.has(key));
    return alike ? [...a].map(([key, item]) => [item, b.get(key)]) : undefined;
  }
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length || !keys.every((key) => Object.hasOwn(b, key))) return undefined;
  const pairs: Pairs = keys.map((key) => [Reflect.get(a, key), Reflect.get(b, key)]);
  if (a instanceof Error && b instanceof Error) return [...pairs, [a.message, b.message], [a.cause, b.cause]];
  // An instance that shows no field may hide some, so it equals only itself.
  return keys.length > 0 || prototype === Object.prototype ? pairs : undefined;
}

/** Compares plain data by its contents. Members of a Set and keys of a Map are compared as those compare them. */
export function sameContents(first: unknown, second: unknown): boolean {
  const pending: Pairs = [[first, second]];
  const met = new Map<object, Set<object>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (a === b || Object.is(a, b)) continue;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (met.get(a)?.has(b)) continue;
    met.set(a, (met.get(a) ?? new Set()).add(b));
    const parts = partsToCompare(a, b);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
