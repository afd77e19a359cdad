import { isInstance, keysOf, samePrototype } from "@preface/make/internal/values";
import { hidesNothing } from "./transparent.js";

/** Whether two values are the same. */
export type Equals<A> = (a: A, b: A) => boolean;

type Pairs = [unknown, unknown][];

const identical = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);
const kindOf = (object: object): string => Object.prototype.toString.call(object).slice(8, -1);
const prototypeOf = (object: object): object => Object.getPrototypeOf(object) ?? Object.prototype;

function pairsAt(keys: readonly PropertyKey[], a: object, b: object): Pairs {
  return keys.map((key) => [Reflect.get(a, key), Reflect.get(b, key)]);
}

/** The numbers of a typed array, or the bytes of a buffer or a DataView. */
function numbersIn(data: ArrayBufferView | ArrayBufferLike): ArrayLike<unknown> {
  if ("length" in data) return Object(data);
  // A buffer that was transferred has no bytes, and refuses a view.
  if (data.byteLength === 0) return [];
  return "buffer" in data
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

function sameNumbers(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  for (let index = 0; index < a.length; index++) if (!identical(a[index], b[index])) return false;
  return a.length === b.length;
}

/**
 * The pairs that a built-in class keeps outside its fields, `false` if those already differ, and `undefined` for
 * any other class. `b` is of the class of `a`.
 */
function innerParts(a: object, b: object): Pairs | false | undefined {
  const other = Object(b);
  if (Array.isArray(a)) return a.length === other.length && Array.from(a, (item, at) => [item, other[at]]);
  // An AggregateError has `errors`, and a SuppressedError the last two.
  if (isInstance(a, Error))
    return pairsAt(["name", "message", "cause", "errors", "error", "suppressed"], a, b);
  if (isInstance(a, Date)) return [[a.getTime(), other.getTime()]];
  if (isInstance(a, RegExp)) return pairsAt(["source", "flags", "lastIndex"], a, b);
  if (isInstance(a, Set) || isInstance(a, Map)) {
    if (a.size !== other.size || ![...a.keys()].every((key) => other.has(key))) return false;
    return isInstance(a, Map) ? Array.from(a, ([key, item]) => [item, other.get(key)]) : [];
  }
  const kind = kindOf(a);
  if (ArrayBuffer.isView(a) || kind === "ArrayBuffer" || kind === "SharedArrayBuffer")
    return sameNumbers(numbersIn(a as ArrayBuffer), numbersIn(other)) && [];
  if (["Number", "String", "Boolean", "BigInt", "Symbol"].includes(kind))
    return [[a.valueOf(), other.valueOf()]];
  return kind === "URL" || kind === "URLSearchParams" ? [[String(a), String(b)]] : undefined;
}

/** The keys of an object's fields. The indices of an array, which always come first, are not among them. */
function fieldsOf(object: object): PropertyKey[] {
  const keys = keysOf(object);
  if (!Array.isArray(object) && !ArrayBuffer.isView(object)) return keys;
  let indices = keys.length;
  while (indices > 0 && !/^(0|[1-9]\d*)$/.test(String(keys[indices - 1]))) indices--;
  return keys.slice(indices);
}

/** Whether an instance may hide all that it holds. The symbol keys of a promise or a stream are the runtime's. */
function isOpaque(object: object, keys: readonly PropertyKey[]): boolean {
  if (hidesNothing in object || samePrototype(Object.prototype, prototypeOf(object))) return false;
  return Symbol.toStringTag in object ? typeof keys[0] !== "string" : keys.length === 0;
}

/** The pairs of parts on which the equality of two objects rests, or `false` if they already differ. */
function partsToCompare(a: object, b: object): Pairs | false {
  const prototype = prototypeOf(a);
  if (!samePrototype(prototype, prototypeOf(b)) || kindOf(a) !== kindOf(b)) return false;
  const keys = fieldsOf(a);
  const shared = (key: PropertyKey): boolean => Object.prototype.propertyIsEnumerable.call(b, key);
  if (keys.length !== fieldsOf(b).length || !keys.every(shared)) return false;
  const fields = pairsAt(keys, a, b);
  if (prototype === Object.prototype && !Array.isArray(a)) return fields;
  const inner = innerParts(a, b);
  if (inner === undefined) return !isOpaque(a, keys) && fields;
  return inner !== false && inner.concat(fields);
}

/** Compares plain data by its contents. Members of a Set and keys of a Map are compared as those compare them. */
export function sameContents(first: unknown, second: unknown): boolean {
  const pending: Pairs = [[first, second]];
  const met = new Map<object, Set<object>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (identical(a, b)) continue;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (met.get(a)?.has(b)) continue;
    met.set(a, (met.get(a) ?? new Set()).add(b));
    const parts = partsToCompare(a, b);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
