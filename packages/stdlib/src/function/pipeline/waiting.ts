import type { Check } from "@preface/make/internal/arguments";
import { twoForms } from "@preface/make/internal/arguments";
import { isThenable } from "../../internal/thenable.js";

export type Callback = (...args: unknown[]) => unknown;

/** Goes on with `result` at once, or, if it is a promise, when it has arrived. */
export function andThen(result: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(result) ? Promise.resolve(result).then(next) : next(result);
}

/** One pass over a list, with callbacks that may or may not be async. */
export interface Walk<A> {
  readonly call: (item: A, index: number) => unknown;
  /** Takes what `call` gave, once it has arrived. `true` ends the pass. */
  readonly take: (result: unknown, item: A) => unknown;
  readonly finish: () => unknown;
}

/** Runs a pass one item at a time. It stays synchronous until a call gives a promise. */
export function walk<A>(items: readonly A[], pass: Walk<A>): unknown {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const result = pass.call(item, index);
    // The caller gets control back during the wait, and may then change its array.
    if (isThenable(result)) return walkOn([...items], pass, index, result);
    if (pass.take(result, item) === true) break;
  }
  return pass.finish();
}

/** The rest of a pass, from the promise that the item at `from` gave. */
export async function walkOn<A>(
  items: readonly A[],
  pass: Walk<A>,
  from: number,
  pending: unknown,
): Promise<unknown> {
  for (let index = from; index < items.length; index++) {
    const result = index === from ? pending : pass.call(items[index], index);
    if (pass.take(isThenable(result) ? await result : result, items[index]) === true) break;
  }
  return pass.finish();
}

/** What `call` gives for each item, in order. */
export function collect<A>(items: readonly A[], call: Walk<A>["call"]): unknown {
  const results: unknown[] = [];
  return walk(items, { call, take: (result) => results.push(result), finish: () => results });
}

/** Both calling forms. Only the caller's annotation can say when the body gives a promise, so it gives the type. */
export function stage<Args extends unknown[]>(
  name: string,
  parameters: Readonly<Record<string, Check>>,
  body: (...args: Args) => unknown,
): never {
  return twoForms<typeof body>(`Pipeline.${name}`, parameters, body) as never;
}
