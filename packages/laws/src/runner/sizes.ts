import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import type { Law, Values } from "./law.js";

/** The largest size that counts as short. */
export const short = 5;

/** Each size, as often as it should come up. Code that works in chunks goes wrong around the powers of two. */
function weightedSizes(): number[] {
  const weight = (size: number): number => {
    if (size <= short) return 32;
    return [8, 9, 16, 17, 32, 33, 64, 65].includes(size) ? 5 : size > 64 ? 2 : 1;
  };
  return Array.from({ length: 73 }, (_, size) => Array<number>(weight(size)).fill(size)).flat();
}

const sizes = /* @__PURE__ */ weightedSizes();

const sized = new WeakSet<Arbitrary<unknown>>();

function marked<T>(arbitrary: Arbitrary<T>): Arbitrary<T> {
  sized.add(arbitrary);
  return arbitrary;
}

/** Whether one of these generates sizes, or lists, up to some dozens. */
export const isSized = (inputs: Law["inputs"]): boolean =>
  Object.values(inputs).some((each) => sized.has(each));

/** The largest of the sizes, and of the lengths of lists, among these inputs. */
export function lengthOf(inputs: Law["inputs"], values: Values): number {
  const lengths = Object.entries(values)
    .filter(([name]) => sized.has(inputs[name]))
    .map(([, value]) => Number(Array.isArray(value) ? value.length : value));
  return Math.max(0, ...lengths);
}

/** Sizes from `least` to some dozens. Most are short. */
export function sizeFrom(least: number): Arbitrary<number> {
  const allowed = [
    ...Array<number>(least < 0 ? 16 : 0).fill(least),
    ...sizes.filter((size) => size >= least),
  ];
  return marked(fc.noBias(fc.nat(allowed.length - 1)).map((index) => allowed[index]));
}

/** A few places in a list of any size: each is taken modulo that size. */
const places: Arbitrary<number[]> = /* @__PURE__ */ fc.array(fc.noBias(fc.nat(500)), { maxLength: 3 });

/**
 * Lists from `least` items to some dozens, in which only a few are generated and the rest are filled in. With a
 * generated step in every place, a type that branches would have 3⁷⁰ results, and one that fails would never get
 * to the end.
 */
export function spacedOut<A, B>(
  item: Arbitrary<A>,
  least: number,
  filler: (index: number) => B,
): Arbitrary<(A | B)[]> {
  return marked(
    fc.tuple(sizeFrom(least), places, fc.tuple(item, item, item)).map(([n, at, items]) => {
      const chosen = n <= 3 ? [0, 1, 2] : at.slice(0, n <= short ? 3 : 2).map((place) => place % n);
      return Array.from({ length: n }, (_, index) =>
        chosen.includes(index) ? items[chosen.indexOf(index)] : filler(index),
      );
    }),
  );
}

/** Lists from `least` items to some dozens. Some repeat one item but for a few, so that a late one can decide. */
export function listOf<A>(item: Arbitrary<A>, least: number): Arbitrary<A[]> {
  const usual = Symbol();
  const sparse = fc
    .tuple(
      spacedOut(item, least, () => usual),
      item,
    )
    .map(([items, repeated]) => items.map((each) => (each === usual ? repeated : (each as A))));
  const varied = sizeFrom(least).chain((n) => fc.array(item, { minLength: n, maxLength: n }));
  return marked(fc.oneof(varied, sparse));
}
