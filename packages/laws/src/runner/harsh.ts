import { type Check, demand } from "@preface/make/internal/arguments";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { labels } from "./compare.js";
import { functionTo, planted, value } from "./generated.js";

/** Inputs that some useful types do not survive, and that are therefore tried only when asked for. */
export interface HarshOptions {
  /** Puts promises among the values. A type built on promises fails this, as they cannot be nested. */
  readonly promises?: boolean;
  /** Lets generated functions throw. A type whose `map` or `bind` catches exceptions fails this. */
  readonly throwing?: boolean;
}

const aSwitch: Check = {
  expected: "true or false",
  accepts: (option) => option === undefined || typeof option === "boolean",
};

function promiseOf(n: number): Promise<number> {
  const promise = Promise.resolve(n);
  labels.set(promise, `Promise.resolve(${n})`);
  return promise;
}

const atTimes = <T>(usual: Arbitrary<T>, rare: Arbitrary<T>): Arbitrary<T> =>
  fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: rare, weight: 1 });

/** The plain values and the functions that these options ask for. */
export function generatorsFor(
  where: string,
  { promises, throwing }: HarshOptions,
): { value: Arbitrary<unknown>; functionTo: <B>(output: Arbitrary<B>) => Arbitrary<(a: unknown) => B> } {
  demand(where, "promises", aSwitch, promises);
  demand(where, "throwing", aSwitch, throwing);
  return {
    value: promises ? atTimes(value, fc.nat(2).map(promiseOf)) : value,
    // A function never returns `planted`, so its type leaves it out.
    functionTo: (output) => functionTo(throwing ? atTimes(output, fc.constant(planted as never)) : output),
  };
}
