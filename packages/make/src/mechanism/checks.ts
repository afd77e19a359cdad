/** What an argument must be. */
export interface Check {
  /** Completes "f must be …". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  /** Set for a check on numbers: a number that fails it is a RangeError. */
  readonly ranged?: boolean;
  /** One more sentence, on what to do with a value that fails it. */
  readonly remedy?: (value: unknown) => string;
}

export type Tagged = { readonly _tag?: unknown } | undefined;

export const anything: Check = { expected: "anything", accepts: () => true };
export const aFunction: Check = { expected: "a function", accepts: (value) => typeof value === "function" };
export const aList: Check = { expected: "an array", accepts: Array.isArray };
export const aNonEmptyList: Check = {
  expected: "an array with at least one item",
  accepts: (value) => Array.isArray(value) && value.length > 0,
};
export const aPair: Check = {
  expected: "a pair",
  accepts: (value) => Array.isArray(value) && value.length === 2,
};
export const aWholeNumber: Check = {
  expected: "a whole number",
  accepts: Number.isInteger,
  ranged: true,
};
export const anObject: Check = {
  expected: "an object",
  accepts: (value) => typeof value === "object" && value !== null,
};
export const anIterable: Check = {
  expected: "an iterable",
  accepts: (value) => typeof Object(value)[Symbol.iterator] === "function",
};
export const aString: Check = { expected: "a string", accepts: (value) => typeof value === "string" };
export const aResult: Check = {
  expected: "a Result",
  accepts: (value) => (value as Tagged)?._tag === "Ok" || (value as Tagged)?._tag === "Error",
};

/** `aPair`, with words that say what its halves are. */
export function aPairOf(expected: string): Check {
  return { ...aPair, expected };
}

/** A module that has the named members. */
export function aModule(expected: string, ...members: string[]): Check {
  return { expected, accepts: (value) => members.every((member) => member in Object(value)) };
}

/** A few words on a value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value)) return "an array";
  const { _tag, then } = value as { _tag?: unknown; then?: unknown };
  return typeof _tag === "string" ? `a value tagged "${_tag}"` : then ? "a promise" : "an object";
}

/** Throws unless `value` passes `check`. `where` names the function, and `what` the argument. */
export function demand(where: string, what: string, check: Check, value: unknown): void {
  if (check.accepts(value)) return;
  const Kind = check.ranged && typeof value === "number" ? RangeError : TypeError;
  throw new Kind(
    `${where}: ${what} must be ${check.expected}, but got ${describe(value)}${check.remedy?.(value) ?? ""}`,
  );
}
