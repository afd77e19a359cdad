import { aFunction, aList, demand } from "@preface/make/internal/arguments";
import { openShape } from "@preface/make/internal/sequencing";
import type { Callback } from "./chain.js";
import { nodeOf } from "./checks.js";
import { bound, deferred, type Effect, mapped, type Node, node, succeed } from "./nodes.js";

/** The values of `count` steps, in order. A step is made only when its turn comes. */
function collect(effect: Effect, count: number, concurrency: number, stepAt: (index: number) => Node): Node {
  if (concurrency > 1 && count > 1) {
    return node(effect, "Fork", { count, concurrency, stepAt, racing: false }, undefined);
  }
  return deferred(effect, () => {
    const values: unknown[] = [];
    const rest = (): Node =>
      values.length === count ? succeed(effect, values) : bound(stepAt(values.length), keep);
    const keep = (value: unknown): Node => {
      values.push(value);
      return rest();
    };
    return rest();
  });
}

export function gathered(effect: Effect, shape: unknown, concurrency: number): Node {
  const [items, close] = openShape(`${effect}.all`, shape);
  const steps = Array.from(items, (item) => nodeOf(effect, "all", "each item", item));
  return mapped(
    collect(effect, steps.length, concurrency, (index) => steps[index]),
    close,
  );
}

export function traversed(effect: Effect, items: readonly unknown[], f: Callback, concurrency: number): Node {
  demand(`${effect}.traverse`, "items", aList, items);
  demand(`${effect}.traverse`, "f", aFunction, f);
  // The run comes later, and by then the caller may have changed the array.
  const own = items.slice();
  return collect(effect, own.length, concurrency, (index) =>
    nodeOf(effect, "traverse", "what f gives", f(own[index])),
  );
}
