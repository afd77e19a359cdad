import { aFunction, anObject, aString, demand } from "@preface/make/internal/arguments";
import type { Arbitrary } from "fast-check";

/** A value for each variable of an equation. */
export type Values = Record<string, unknown>;

/** A generator for each variable of an equation. */
export type Inputs<Values> = { readonly [K in keyof Values]: Arbitrary<Values[K]> };

/** An equation that must hold for all inputs. */
export interface Law {
  readonly name: string;
  /** The equation, as text. */
  readonly equation: string;
  /** A generator for each of its variables. */
  readonly inputs: Readonly<Record<string, Arbitrary<unknown>>>;
  /** Computes both sides, as plain data or promises of it. */
  sides(values: Record<string, unknown>): readonly [unknown, unknown] | Promise<readonly [unknown, unknown]>;
}

/**
 * States a law of your own, to be run with `check` or `assert`.
 *
 * @example
 * const commutes = Laws.law("commutativity", "a - b = b - a", { a: fc.nat(), b: fc.nat() }, ({ a, b }) => [a - b, b - a]);
 * (await Laws.check([commutes], { seed: 1 })).ok; // => false
 */
export function law<Values>(
  name: string,
  equation: string,
  inputs: Inputs<Values>,
  sides: (values: Values) => readonly [unknown, unknown] | Promise<readonly [unknown, unknown]>,
): Law {
  demand("Laws.law", "name", aString, name);
  demand("Laws.law", "equation", aString, equation);
  demand("Laws.law", "inputs", anObject, inputs);
  demand("Laws.law", "sides", aFunction, sides);
  // The runner draws one value from each of `inputs`, which is what `Values` describes.
  return { name, equation, inputs, sides: sides as Law["sides"] };
}
