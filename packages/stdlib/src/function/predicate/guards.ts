import { anything, type Check, twoForms } from "@preface/make/internal/arguments";
import { isInstance } from "@preface/make/internal/values";
import { aKey, hasKey } from "../../internal/property-keys.js";
import type { Class, InstanceOf, Literal } from "../../internal/types/pattern.js";
import type { Predicate } from "./predicate.js";

/** `T` if it has exactly one value. Failing a test for some unknown `string` does not rule out every string. */
type Single<T, Whole = T> = T extends unknown
  ? [Whole] extends [T]
    ? string extends T
      ? never
      : number extends T
        ? never
        : bigint extends T
          ? never
          : symbol extends T
            ? never
            : T
    : never
  : never;

/** The members of `A` that declare the key `K`, or, if none does, `A` with that key. */
type Having<A, K extends PropertyKey> = [Declaring<A, K>] extends [never]
  ? Record<K, unknown>
  : Declaring<A, K>;
type Declaring<A, K extends PropertyKey> =
  A extends Record<K, unknown> ? A : K extends keyof A ? A & Record<K, unknown> : never;

/** A test in both calling forms. `T` is its signature, with the narrowing that no body can prove to the compiler. */
function guard<T, P>(
  name: string,
  parameter: Readonly<Record<string, Check>>,
  test: (value: unknown, parameter: P) => boolean,
): T {
  return twoForms<typeof test>(name, { value: anything, ...parameter }, test) as T;
}

/** Tests for the constructors that a look at the prototypes would get wrong, as it does for `"a"`. */
function builtInTest(pattern: unknown, value: unknown): boolean | undefined {
  switch (pattern) {
    case String:
      return typeof value === "string";
    case Number:
      return typeof value === "number";
    case Boolean:
      return typeof value === "boolean";
    case BigInt:
      return typeof value === "bigint";
    case Symbol:
      return typeof value === "symbol";
    case Function:
      return typeof value === "function";
    case Array:
      return Array.isArray(value);
    case Object:
      return Object(value) === value;
    default:
      return undefined;
  }
}

const aPattern: Check = {
  expected: "a class or a primitive value",
  accepts: (pattern) =>
    Object(pattern) !== pattern || (typeof pattern === "function" && "prototype" in pattern),
};

/**
 * Whether a value is of a class, is of a primitive type (`String`, `Number`, `Boolean`, `BigInt`, `Symbol`), or
 * is one primitive value. NaN is NaN. `Object` takes all that is not a primitive. A built-in class, such as
 * `Error`, also takes the instances from another frame or `vm` context.
 *
 * @example
 * const texts: string[] = ["a", 1, null].filter(Predicate.is(String));
 * texts; // => ["a"]
 * Predicate.is(new RangeError("far"), Error); // => true
 * Predicate.is(42)(41); // => false
 */
export const is: {
  <C extends Class>(value: unknown, pattern: C): value is InstanceOf<C>;
  <const L extends Literal>(value: unknown, pattern: L & Single<L>): value is L;
  (value: unknown, pattern: Class | Literal): boolean;
  <C extends Class>(pattern: C): (value: unknown) => value is InstanceOf<C>;
  <const L extends Literal>(pattern: L & Single<L>): (value: unknown) => value is L;
  (pattern: Class | Literal): Predicate<unknown>;
} = /* @__PURE__ */ guard("Predicate.is", { pattern: aPattern }, (value, pattern: unknown) =>
  typeof pattern === "function"
    ? (builtInTest(pattern, value) ?? isInstance(value, pattern as never))
    : value === pattern || Object.is(value, pattern),
);

/**
 * Whether a value is not `undefined`.
 *
 * @example
 * [0, undefined, null].filter(Predicate.isDefined); // => [0, null]
 */
export function isDefined<A>(value: A): value is A & (NonNullable<unknown> | null) {
  return value !== undefined;
}

/**
 * Whether a value is neither `null` nor `undefined`.
 *
 * @example
 * const numbers: number[] = [0, undefined, null].filter(Predicate.isNonNullable);
 * numbers; // => [0]
 */
export function isNonNullable<A>(value: A): value is NonNullable<A> {
  return value !== undefined && value !== null;
}

/**
 * Whether a value has the property `key`, of its own or from its class. A name that every object inherits, such
 * as `constructor` or `__proto__`, counts only as an own property. `null` and `undefined` have none.
 *
 * @example
 * const reply: unknown = JSON.parse('{ "id": 7 }');
 * Predicate.hasProperty(reply, "id") && reply.id; // => 7
 * Predicate.hasProperty(reply, "constructor"); // => false
 */
export const hasProperty: {
  <A, const K extends PropertyKey>(value: A, key: K & Single<K>): value is A & Having<A, K>;
  (value: unknown, key: PropertyKey): boolean;
  <const K extends PropertyKey>(key: K & Single<K>): <A>(value: A) => value is A & Having<A, K>;
  (key: PropertyKey): Predicate<unknown>;
} = /* @__PURE__ */ guard("Predicate.hasProperty", { key: aKey }, hasKey);
