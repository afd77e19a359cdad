// An answer gets only frozen data, so one that changes what it was given throws, wherever it does so.
import type { Exports } from "./modules.js";

const done = new WeakSet<object>();

function refuse(): never {
  throw new TypeError("This collection is read-only");
}

const membersOf = (value: object): unknown[] =>
  Reflect.ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);

/** The parts of plain data. An object with methods is a module or a fake service, which may keep state. */
function partsOf(value: object): Iterable<unknown> | undefined {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return value;
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return undefined;
  const members = membersOf(value);
  return members.some((member) => typeof member === "function") ? undefined : members;
}

function freeze(data: unknown): void {
  const waiting = [data];
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (typeof value !== "object" || value === null || done.has(value)) continue;
    done.add(value);
    const parts = partsOf(value);
    if (!parts) continue;
    for (const part of parts) waiting.push(part);
    if ((value instanceof Set || value instanceof Map) && Object.isExtensible(value)) {
      for (const name of ["add", "set", "delete", "clear"])
        Object.defineProperty(value, name, { value: refuse });
    }
    Object.freeze(value);
  }
}

/** Data is frozen in place. A function is wrapped, so that all it takes and gives is frozen too. */
function frozen<T>(value: T): T {
  freeze(value);
  if (typeof value !== "function" || done.has(value)) return value;
  const wrapped = new Proxy(value, {
    apply: (f, self, args) => frozen(Reflect.apply(f, self, args.map(frozen))),
  });
  done.add(wrapped);
  return wrapped;
}

export function frozenMembers(record: Exports): Exports {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, frozen(value)]));
}

/** An answer's exports, where each function, and each member of a built module, is `frozen`. */
export function frozenExports(exports: Exports): Exports {
  const guarded = (value: unknown): unknown => {
    if (typeof value === "function") return frozen(value);
    return Object(value).Core ? frozenMembers(value as Exports) : value;
  };
  return Object.fromEntries(Object.entries(exports).map(([name, value]) => [name, guarded(value)]));
}

/** Each engine has its own words for a write to frozen data. */
export function isMutation(thrown: unknown): boolean {
  const words = /read.?only|not extensible|non-(writable|configurable)|(Cannot|Unable to) (delete|redefine)/;
  return thrown instanceof TypeError && words.test(thrown.message);
}
