import type { Semigroup } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { sketch } from "../runner/compare.js";
import type { Values } from "../runner/law.js";
import { listOf, short, sizeFrom } from "../runner/sizes.js";
import { call, type Observer, type Use } from "../runner/suite.js";
import { outcomeOf } from "../runner/trial.js";

type Module = Semigroup.Core<unknown> & { readonly neutral?: unknown };
type Observe = Observer["observe"];

/**
 * Whether dozens of each item can be combined. They cannot if sizes multiply, as in a cartesian product. Without
 * `observe`, sizes are taken to add, as they do in a choice.
 */
async function addUp({ combine }: Module, items: readonly unknown[], observe?: Observe): Promise<boolean> {
  if (!observe) return true;
  const sizeOf = async (x: unknown): Promise<number> => sketch(x).length + sketch(await observe(x)).length;
  const outcome = await outcomeOf(async () => {
    for (const one of new Set(items)) {
      const two = combine(one, one);
      const [a, b, c] = [await sizeOf(one), await sizeOf(two), await sizeOf(combine(two, two))];
      if (c - b > 2 * Math.max(b - a, 0) + 8) return false;
    }
    return true;
  });
  return "seen" in outcome && outcome.seen === true;
}

/** Tries a member on one item, taken many times: `neutral` if there is one, as the result then stays small. */
function deepOn(
  { run }: Use,
  generated: (drawn: Values) => unknown,
  valuesFor: (item: unknown, size: number) => Values,
  observe?: Observe,
): NonNullable<Use["deep"]> {
  return async (drawn, derived: Module) => {
    const item = "neutral" in derived ? derived.neutral : generated(drawn);
    if (!(await addUp(derived, [item], observe))) return undefined;
    return (module, member, size) => run(module, member, valuesFor(item, size));
  };
}

/** A use of `times` or `timesNonEmpty`. Its first argument is called `name`. */
export function repeating(name: string, item: Arbitrary<unknown>, observe?: Observe): Use {
  const used = call({ [name]: item, n: sizeFrom(-1) });
  return {
    ...used,
    prepare: async (drawn, derived: Module) =>
      Number(drawn.n) <= short || (await addUp(derived, [drawn[name]], observe))
        ? drawn
        : { ...drawn, n: short },
    deep: deepOn(
      used,
      (drawn) => drawn[name],
      (one, n) => ({ [name]: one, n }),
      observe,
    ),
  };
}

/** A use of `reduce` or `reduceNonEmpty`, on `least` items or more. */
export function reducing(least: number, item: Arbitrary<unknown>, observe?: Observe): Use {
  const used = call({ items: listOf(item, least) });
  const itemsIn = (drawn: Values): unknown[] => drawn.items as unknown[];
  return {
    ...used,
    inputs: { ...used.inputs, thinned: fc.boolean() },
    prepare: async ({ thinned, ...drawn }, derived: Module) => {
      const items = itemsIn(drawn);
      if (items.length <= short) return drawn;
      // Where the first good item wins, only a list that starts with many neutrals shows if its end is read.
      if (thinned && "neutral" in derived) {
        return {
          ...drawn,
          items: items.map((item, index) => (index < items.length - 2 ? derived.neutral : item)),
        };
      }
      return (await addUp(derived, items, observe)) ? drawn : { ...drawn, items: items.slice(0, short) };
    },
    deep: deepOn(
      used,
      (drawn) => itemsIn(drawn)[0],
      (one, size) => ({ items: Array(size).fill(one) }),
      observe,
    ),
  };
}
