import { describe } from "@preface/make/internal/arguments";

/**
 * A call was refused, because `maxQueue` calls were waiting already.
 *
 * @example
 * const send = Async.limit(async (text: string) => text, { concurrency: 1, maxQueue: 0 });
 * const [, second] = [send("a"), send("b").catch((error) => error instanceof Async.QueueFullError)];
 * await second; // => true
 */
export class QueueFullError extends Error {
  readonly _tag = "QueueFullError";
  override readonly name = "QueueFullError";
  readonly maxQueue: number;

  constructor(maxQueue: number) {
    super(`the call was refused: the queue is full (maxQueue is ${maxQueue})`);
    this.maxQueue = maxQueue;
  }
}

/**
 * A call was refused, because it weighs more than a whole window allows and so could never start.
 *
 * @example
 * const ask = Async.rateLimit(async (tokens: number) => tokens, { windowMs: 1000, maxWeight: 10, weight: (n) => n });
 * await ask(11).catch((error) => error instanceof Async.TooHeavyError); // => true
 */
export class TooHeavyError extends Error {
  readonly _tag = "TooHeavyError";
  override readonly name = "TooHeavyError";
  readonly weight: number;
  readonly maxWeight: number;

  constructor(weight: number, maxWeight: number) {
    super(`the call was refused: it weighs ${weight}, and maxWeight is ${maxWeight}`);
    this.weight = weight;
    this.maxWeight = maxWeight;
  }
}

/**
 * The reply to a batch had nothing under this caller's key.
 *
 * @example
 * const nameOf = Async.batch(async (_ids: number[]) => new Map([[1, "Ada"]]));
 * await nameOf(2).catch((error) => error instanceof Async.MissingKeyError && error.key); // => 2
 */
export class MissingKeyError extends Error {
  readonly _tag = "MissingKeyError";
  override readonly name = "MissingKeyError";
  readonly key: unknown;

  constructor(key: unknown) {
    super(`the reply to the batch has nothing for ${describe(key)}`);
    this.key = key;
  }
}
