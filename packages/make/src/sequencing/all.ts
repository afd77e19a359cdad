import type { Apply, HKT, Kind, Monad } from "@preface/specs";
import { type Check, demand } from "../mechanism/checks.js";
import { combineBalanced } from "./balanced.js";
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
  // A spread takes the fields under symbols too.
  const record: Record<PropertyKey, Item> = { ...(shape as object) };
  const keys = Reflect.ownKeys(record);
  // `fromEntries` makes own properties, so a key named `__proto__` stays an ordinary key.
  return [
    keys.map((key) => record[key]),
    (values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])),
  ];
}

/** Two values, or two trees of them. It is never changed, so a step that continues many times cannot disturb another. */
class Fork {
  declare readonly left: unknown;
  declare readonly right: unknown;

  constructor(left: unknown, right: unknown) {
    this.left = left;
    this.right = right;
  }
}

/** How many steps are bound one inside another. More would be no faster, and each costs some call stack. */
const leafSize = 16;

/** `all` for any Apply. */
export function allVia<F extends HKT>(
  M: Apply.Core<F> & Partial<Monad.Core<F>>,
  pure: (a: unknown) => Kind<F, unknown>,
): Apply.All<F> {
  type Step = Kind<F, unknown>;
  const bind = M.pure && bindsOnly(M.lift2) && M.bind;

  /**
   * In a monad, a leaf of the tree is a row of steps that gives an array. A bind is a third of the work of a `lift2`.
   * A step that continues a second time finds the array grown, and goes on with a copy.
   */
  const row = (steps: readonly Step[], index: number, before: unknown[]): Step =>
    (bind as Monad.Core<F>["bind"])(steps[index], (value) => {
      const values = index > 0 && before.length === index ? before : before.slice(0, index);
      return values.push(value) === steps.length ? pure(values) : row(steps, index + 1, values);
    });

  const all = (shape: unknown): Step => {
    const [items, close] = openShape<Step>("all", shape);
    const size = items.length;
    // Mapping makes the empty shape anew on each run of a lazy step.
    if (size === 0) return M.map(pure(undefined), () => close([]));
    const rows: Step[] = [];
    if (bind)
      for (let from = 0; from < size; from += leafSize)
        rows.push(row(items.slice(from, from + leafSize), 0, []));
    const tree = combineBalanced(bind ? rows : items, (a, b) =>
      M.lift2(a, b, (left, right) => new Fork(left, right)),
    );
    return M.map(tree, (root) => {
      const values = new Array<unknown>(size);
      let count = 0;
      const read = (node: unknown): void => {
        if (node instanceof Fork) {
          read(node.left);
          read(node.right);
        } else if (bind) {
          // An iterator is slower here, once it has met arrays of several kinds.
          const leaf = node as unknown[];
          for (let index = 0; index < leaf.length; index++) values[count++] = leaf[index];
        } else values[count++] = node;
      };
      read(root);
      return close(values);
    });
  };
  // One body serves every shape; only the signature can say that the shape is kept.
  return all as Apply.All<F>;
}
