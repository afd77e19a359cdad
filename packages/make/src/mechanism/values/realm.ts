// A frame, a `vm` context and a jest test file are each a realm, with an Object, an Error and a Date of its own.

const nativeSource = /^function (\w+)\(\) \{\s*\[native code\]\s*\}$/;

/** The name of the engine's own class that has this prototype. A user's class of the same name gives none. */
function builtInName(prototype: object): string | undefined {
  const owner: unknown = prototype.constructor;
  if (typeof owner !== "function" || owner.prototype !== prototype) return undefined;
  return nativeSource.exec(Function.prototype.toString.call(owner))?.[1];
}

/** Whether two prototypes are one, or are those of one built-in class in two realms. */
export function samePrototype(a: object, b: object): boolean {
  if (a === b) return true;
  const name = builtInName(a);
  return name !== undefined && name === builtInName(b);
}

/** `instanceof`, for which a built-in class also has the instances that other realms made. */
export function isInstance<T>(value: unknown, Class: abstract new (...args: never) => T): value is T {
  if (value instanceof Class) return true;
  if (Object(value) !== value || (value instanceof Object && Class instanceof Object)) return false;
  for (let above = Object.getPrototypeOf(value); above; above = Object.getPrototypeOf(above)) {
    if (samePrototype(above, Object(Class.prototype))) return true;
  }
  return false;
}
