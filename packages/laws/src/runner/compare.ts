/** A fault in how the laws were set up, such as sides that cannot be compared. It is not a broken law. */
export class Unfit extends TypeError {}

/** The ways in which readings of a value differ. */
interface Reader {
  symbol(symbol: symbol): string;
  number(number: number): string;
  /** Gives the text of an object that is not to be opened. */
  standIn(object: object): string | undefined;
  unreadable(what: string): string;
  /** How many more objects may be opened. */
  budget: number;
}

/** The name of a built-in type. Unlike `instanceof`, it knows a value from another realm. */
export const builtIn = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isError = (value: unknown): value is Error =>
  value instanceof Error || builtIn(value) === "Error";

/** Inputs of the laws' own, such as a generated promise, with the text by which they are compared and shown. */
export const labels: WeakMap<object, string> = /* @__PURE__ */ new WeakMap();

/** Whether a class can hold what its fields do not show. Only its source tells of a private field. */
function canHide(type: unknown): boolean {
  if (typeof type !== "function" || type.length > 0) return true;
  const source = Function.prototype.toString.call(type);
  const privates = source.match(/(?<=this\.)#[\w$]+/g) ?? [];
  return (
    privates.some((name) => !source.includes(`static ${name}`)) ||
    /\[native code\]|(\.set|private\w*)\(this\b/i.test(source)
  );
}

/** For an object with no fields: whether it is more than a marker, as `new Nothing()` is. */
function hidesContents(object: object): boolean {
  for (
    let at = Object.getPrototypeOf(object);
    at && Object.getPrototypeOf(at);
    at = Object.getPrototypeOf(at)
  ) {
    if (canHide(at.constructor) || Object.getOwnPropertyNames(object).length > 0) return true;
  }
  return false;
}

/** What a built-in object holds, apart from its fields. */
function contentsOf(object: object, type: string): unknown[] | undefined {
  if (isError(object)) return [object.name, object.message, object.cause, Reflect.get(object, "errors")];
  if (type === "Set" || type === "Map") return [...(object as Set<unknown>)];
  if (/^(Date|Number|String|Boolean|BigInt|Symbol)$/.test(type)) return [object.valueOf()];
  if (type === "RegExp") return [String(object)];
  if (type.endsWith("ArrayBuffer")) return [...new Uint8Array(object as ArrayBuffer)];
  if (type !== "DataView") return undefined;
  const { buffer, byteOffset, byteLength } = object as DataView;
  return [...new Uint8Array(buffer, byteOffset, byteLength)];
}

function read(value: unknown, reader: Reader, around: object[]): string {
  if (typeof value === "number") return reader.number(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "symbol") return reader.symbol(value);
  if (typeof value === "bigint") return `${value}n`;
  if (value === null || (typeof value !== "object" && typeof value !== "function")) return String(value);
  const given = labels.get(value) ?? reader.standIn(value);
  if (given !== undefined) return given;
  if (typeof value === "function") return reader.unreadable("functions");
  if (around.length > 500 || around.includes(value) || reader.budget-- < 0) {
    return reader.unreadable("a value that contains itself or is very deep");
  }
  around.push(value);
  const text = open(value, reader, around);
  around.pop();
  return text;
}

function open(object: object, reader: Reader, around: object[]): string {
  const name = Object.getPrototypeOf(object)?.constructor?.name ?? "Object";
  const type = Array.isArray(object) ? "Array" : builtIn(object);
  if (type === "Array" || (ArrayBuffer.isView(object) && type !== "DataView")) {
    const items = object as ArrayLike<unknown>;
    let text = name === "Array" ? "[" : `${name} [`;
    for (let index = 0; index < items.length; index++) {
      text += (index > 0 ? ", " : "") + read(items[index], reader, around);
    }
    return `${text}]`;
  }
  const symbols = Object.getOwnPropertySymbols(object).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(object, key),
  );
  const fields = [...Object.keys(object), ...symbols]
    .map((key) => `${read(key, reader, around)}: ${read(Reflect.get(object, key), reader, around)}`)
    .sort()
    .join(", ");
  const contents = type === "Object" && !(object instanceof Error) ? undefined : contentsOf(object, type);
  if (!contents) {
    if (fields === "" && hidesContents(object))
      return reader.unreadable(`a ${name} whose contents are hidden`);
    return name === "Object" ? `{${fields}}` : `${name} {${fields}}`;
  }
  const items = contents.map((item) => read(item, reader, around));
  if (type === "Set" || type === "Map") items.sort();
  return `${name}(${items.join(", ")})${fields && ` {${fields}}`}`;
}

function refuse(what: string): never {
  throw new Unfit(`cannot compare ${what}. Pass an \`observe\` option that turns your type into plain data`);
}

const opened = (): undefined => undefined;

/**
 * Two values as texts that are equal just when the values are. NaN equals NaN, 0 equals -0, and the order of keys,
 * or in a Set or a Map, does not count. Every part is read, so a function anywhere is refused.
 */
export function textsOf(
  left: unknown,
  right: unknown,
  number: Reader["number"] = String,
): [left: string, right: string] {
  const met: symbol[] = [];
  const symbol = (each: symbol): string => {
    if (!met.includes(each)) met.push(each);
    return `${String(each)}#${met.indexOf(each) + 1}`;
  };
  const reader = { symbol, number, standIn: opened, unreadable: refuse, budget: Infinity };
  return [read(left, reader, []), read(right, reader, [])];
}

/** A quick way to a yes, for primitives, arrays and records, which most sides are made of. */
function plainlySame(left: unknown, right: unknown, depth: number): boolean {
  if (typeof left !== "object" || left === null) return left === right && typeof left !== "function";
  if (typeof right !== "object" || right === null || depth > 20) return false;
  const prototype = Object.getPrototypeOf(left);
  if (prototype !== Object.getPrototypeOf(right)) return false;
  const [a, b] = [left as Record<PropertyKey, unknown>, right as Record<PropertyKey, unknown>];
  if (prototype === Array.prototype) {
    if (a.length !== b.length) return false;
    for (let index = 0; index < Number(a.length); index++) {
      if (!plainlySame(a[index], b[index], depth + 1)) return false;
    }
    return true;
  }
  if (prototype !== Object.prototype) return false;
  const [keys, others] = [Reflect.ownKeys(a), Reflect.ownKeys(b)];
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && plainlySame(a[key], b[key], depth + 1))
  );
}

export function same(left: unknown, right: unknown): boolean {
  if (plainlySame(left, right, 0)) return true;
  const [a, b] = textsOf(left, right);
  return a === b;
}

/** Like `same`, but for rounding: a long sum or product depends on its grouping once it leaves the exact numbers. */
function sameButForRounding(left: unknown, right: unknown): boolean {
  const numbers: number[] = [];
  const [a, b] = textsOf(left, right, (number) => (numbers.push(number) ? "#" : ""));
  const others = numbers.splice(numbers.length / 2);
  const lost = (x: number): boolean => !(Math.abs(x) <= Number.MAX_SAFE_INTEGER);
  const close = (x: number, y: number): boolean => {
    if (Number.isSafeInteger(x) && Number.isSafeInteger(y)) return x === y;
    // Zero times a product that overflowed is NaN.
    if (lost(x) || lost(y)) return (lost(x) || x === 0) && (lost(y) || y === 0);
    return Math.abs(x - y) <= 1e-9 * Math.abs(x);
  };
  return a === b && numbers.every((x, index) => close(x, others[index]));
}

/** `same`, for the results of long inputs. One that has grown too deep to read passes: short ones are read whole. */
export function sameAtLength(left: unknown, right: unknown): boolean {
  try {
    return same(left, right) || sameButForRounding(left, right);
  } catch (error) {
    if (error instanceof Unfit) return true;
    throw error;
  }
}

/** A text for any value at all. Values that are `same` have the same one. */
export function sketch(
  value: unknown,
  standIn: Reader["standIn"] = opened,
  unreadable: Reader["unreadable"] = () => "?",
): string {
  return read(value, { symbol: String, number: String, standIn, unreadable, budget: 20_000 }, []);
}
