import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { sketch } from "./compare.js";

const anError = /* @__PURE__ */ new Error("a value");

/** Values that code mistakes for something else: for nothing, for a list to flatten, for a case of its own. */
const awkward: readonly (() => unknown)[] = [
  () => -0,
  () => 0.5,
  () => Infinity,
  () => "0",
  () => "ab",
  () => "__proto__",
  () => ({}),
  () => [[]],
  () => [[1], undefined],
  () => ({ value: 1 }),
  () => ({ length: 0 }),
  () => ({ _tag: "None" }),
  () => ({ _tag: "Left", left: 1 }),
  () => anError,
];

/** The values that laws are tried on. Few and small, so that they meet often; and the awkward ones are there. */
export const value: Arbitrary<unknown> = /* @__PURE__ */ fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.integer({ min: -3, max: 9 }), weight: 4 },
  { arbitrary: fc.constantFrom("", "a", "b", true, false), weight: 2 },
  { arbitrary: fc.constantFrom(null, undefined), weight: 2 },
  { arbitrary: fc.array(fc.nat(2), { maxLength: 2 }), weight: 1 },
  { arbitrary: fc.constant(Number.NaN), weight: 1 },
  { arbitrary: fc.constantFrom(...awkward).map((make) => make()), weight: 2 },
);

/** What a generated function throws: in place of this output, or to stop a repeat. */
export const planted: Error = /* @__PURE__ */ new Error("thrown by a generated function");

let throws = 0;

/** How often a generated function has thrown. */
export const throwsSoFar = (): number => throws;

/** What is known of a generated function. */
export interface Table {
  readonly outputs: readonly unknown[];
  /** The arguments and the result of each call since the last `forgetCalls`. */
  readonly calls: () => readonly (readonly [args: readonly unknown[], result: unknown])[];
}

// Thousands are made for each law, and a WeakMap of them slows the garbage collector.
const table = /* @__PURE__ */ Symbol();
let round = 0;
let handedOut: Set<unknown> | undefined;

export const tableOf = (object: object): Table | undefined =>
  typeof object === "function" ? Reflect.get(object, table) : undefined;

/** Starts a new record of calls, so that a report shows only those of the failing run. */
export function forgetCalls(): void {
  round++;
}

/** Runs `work`, and stops it if a generated function would give one object twice. */
export function withoutRepeats<T>(work: () => T): T {
  handedOut = new Set();
  try {
    return work();
  } finally {
    handedOut = undefined;
  }
}

function byOutputs(object: object): string | undefined {
  const outputs = tableOf(object)?.outputs;
  return outputs && `one of ${sketch(outputs, byOutputs)}`;
}

function functionFrom<B, Args extends unknown[]>(
  outputs: readonly B[],
  keyOf: (...args: Args) => readonly unknown[],
): (...args: Args) => B {
  let calls: Map<string, readonly [readonly unknown[], B]> | undefined;
  let callsRound = -1;
  const generated = (...args: Args): B => {
    let result = outputs[0];
    if (outputs.length > 1) {
      const seen = keyOf(...args);
      const key = sketch(seen, byOutputs);
      // The low bits of this hash are linear in its input, so alike arguments would move together.
      result = outputs[Math.floor(Math.abs(fc.hash(key)) / 257) % outputs.length];
      if (!calls || callsRound !== round) [calls, callsRound] = [new Map(), round];
      calls.set(key, [seen, result]);
    }
    if (result === planted || (typeof result === "object" && handedOut?.has(result))) {
      throws++;
      throw planted;
    }
    handedOut?.add(result);
    return result;
  };
  generated[table] = {
    outputs,
    calls: () => (calls && callsRound === round ? [...calls.values()] : []),
  } satisfies Table;
  return generated;
}

/**
 * Generates pure functions. Each picks one of a few outputs by a hash of `keyOf(...args)`, by default its first
 * argument. It shrinks towards a constant, which is the easiest to read in a report.
 */
export function functionTo<B, Args extends unknown[] = [a: unknown]>(
  output: Arbitrary<B>,
  keyOf: (...args: Args) => readonly unknown[] = (...args) => [args[0]],
): Arbitrary<(...args: Args) => B> {
  return fc.array(output, { minLength: 1, maxLength: 4 }).map((outputs) => functionFrom(outputs, keyOf));
}

/** Generates pure functions of `arity` arguments. */
export function functionOf<B>(arity: number, output: Arbitrary<B>): Arbitrary<(...args: unknown[]) => B> {
  return functionTo<B, unknown[]>(output, (...args) => args.slice(0, arity));
}
