import type { Apply, HKT, Kind, Monad } from "@preface/specs";
import { type Check, demand } from "../mechanism/checks.js";
import { keysOf } from "../mechanism/fields.js";
import { combineBalanced, fork, leavesOf } from "./balanced.js";
import { bindsOnly } from "./bursts.js";

// A Set, a Map or a promise has no keys, and would pass for an empty record.
const aShape: Check = {
  expected: "an array or a record",
  accepts: (value) => Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]",
};

/** The items of an array or a record, and the function that puts their values back in that shape. */
export function openShape<Item>(
  where: string,
  shape: unknown,
): [readonly Item[], (values: unknown[]) => unknown] {
  demand(where, "its argument", aShape, shape);
  if (Array.isArray(shape)) return [shape, (values) => values];
  const keys = keysOf(shape as object);
  // `fromEntries` makes own properties, so a key named `__proto__` stays an ordinary key.
  return [
    keys.map((key) => Reflect.get(shape as object, key)),
    (values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])),
  ];
}

/** How many steps are bound one inside another. More would be no faster, and each costs some call stack. */
const leafSize = 16;

/**
 * The steps of a monad in groups, each of which gives an array. One bind for each step is a third of the work of a
 * `lift2`. A step that continues a second time finds the array grown, and goes on with a copy.
 */
function leaves<F extends HKT>(M: Monad.Core<F>, items: readonly Kind<F, unknown>[]): Kind<F, unknown[]>[] {
  const { pure, bind } = M;
  const leaf = (steps: readonly Kind<F, unknown>[], index: number, before?: unknown[]): Kind<F, unknown[]> =>
    bind(steps[index], (value) => {
      const values = before?.length === index ? before : (before?.slice(0, index) ?? []);
      return values.push(value) === steps.length ? pure(values) : leaf(steps, index + 1, values);
    });
  const groups: Kind<F, unknown[]>[] = [];
  for (let from = 0; from < items.length; from += leafSize)
    groups.push(leaf(items.slice(from, from + leafSize), 0));
  return groups;
}

function joined(groups: readonly unknown[][], size: number): unknown[] {
  const values = new Array<unknown>(size);
  let index = 0;
  for (const group of groups) for (const value of group) values[index++] = value;
  return values;
}

/** `all` for any Apply. The forks are immutable, so a step that continues many times cannot disturb another. */
export function allVia<F extends HKT>(
  M: Apply.Core<F>,
  pure: (a: unknown) => Kind<F, unknown>,
): Apply.All<F> {
  const grouped = "pure" in M && bindsOnly(M.lift2);
  const all = (shape: unknown): Kind<F, unknown> => {
    const [items, close] = openShape<Kind<F, unknown>>("all", shape);
    const size = items.length;
    // Mapping makes the empty shape anew on each run of a lazy step.
    if (size === 0) return M.map(pure(undefined), () => close([]));
    // A `lift2` that only binds belongs to a monad.
    const steps: readonly Kind<F, unknown>[] = grouped ? leaves(M as Monad.Core<F>, items) : items;
    const count = steps.length;
    const tree = combineBalanced(steps, (left, right) => M.lift2(left, right, fork));
    return M.map(tree, (forks) => {
      const values = leavesOf(forks, count);
      return close(grouped ? joined(values as unknown[][], size) : values);
    });
  };
  // One body serves every shape; only the signature can say that the shape is kept.
  return all as Apply.All<F>;
}
