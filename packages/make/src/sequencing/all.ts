import type { Apply, HKT, Kind } from "@preface/specs";
import { type Check, demand } from "../mechanism/checks.js";
import { combineBalanced, fork, leavesOf } from "./balanced.js";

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
  const keys = Object.keys(shape as object);
  // `fromEntries` makes own properties, so a key named `__proto__` stays an ordinary key.
  return [
    Object.values(shape as object),
    (values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])),
  ];
}

/** `all` for any Apply. The forks are immutable, so a step that continues many times cannot disturb another. */
export function allVia<F extends HKT>(
  M: Apply.Core<F>,
  pure: (a: unknown) => Kind<F, unknown>,
): Apply.All<F> {
  const all = (shape: unknown): Kind<F, unknown> => {
    const [items, close] = openShape<Kind<F, unknown>>("all", shape);
    const size = items.length;
    // Mapping makes the empty shape anew on each run of a lazy step.
    if (size === 0) return M.map(pure(undefined), () => close([]));
    const tree = combineBalanced<Kind<F, unknown>>(items, (left, right) => M.lift2(left, right, fork));
    return M.map(tree, (forks) => close(leavesOf(forks, size)));
  };
  // One body serves every shape; only the signature can say that the shape is kept.
  return all as Apply.All<F>;
}
