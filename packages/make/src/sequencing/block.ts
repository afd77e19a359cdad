/** The running generator of a `gen` block. */
export type Block = Generator<unknown, unknown, unknown>;

/**
 * What `$` gives. It is its own iterator and its own result, so that a `yield*` costs one small object:
 * first it hands itself to `gen`, then it gives the block what `gen` sent back.
 */
export class Pause {
  declare readonly step: unknown;
  declare done: boolean;
  declare value: unknown;

  constructor(step: unknown) {
    this.step = step;
    this.done = false;
    this.value = undefined;
  }

  [Symbol.iterator](): this {
    this.done = false;
    this.value = undefined;
    return this;
  }

  next(answer: unknown): this {
    this.done = this.value === this;
    this.value = this.done ? answer : this;
    return this;
  }

  throw(error: unknown): never {
    throw error;
  }
}

/** The `$` of a block. Its signature is `Unwrap<F>`, which only the caller knows. */
export const $ = ((step: unknown): Pause => new Pause(step)) as never;

const form = "write gen(function* ($) { const a = yield* $(step); … })";

/** Checks what a block's body gave when it was called. */
export function start(where: string, block: unknown): Block {
  if (
    typeof (block as Partial<Block> | undefined)?.[Symbol.iterator] === "function" &&
    (block as Block).next
  ) {
    return block as Block;
  }
  throw new TypeError(`${where}: the body must be a generator function, and not an async one: ${form}`);
}

/** The step that a block yielded. */
export function stepOf(where: string, yielded: unknown): unknown {
  if (yielded instanceof Pause && yielded.value === yielded) return yielded.step;
  throw new TypeError(`${where}: a step was yielded without the star or without $: ${form}`);
}

/** V8 names the `yield*`. For a plain variable it does not, but the stack shows that the block itself threw. */
const starWithout$ =
  /^TypeError: (yield\* .*not iterable\n|(object|function) is not iterable \(.*\n.*\n.*next \()/;

/**
 * What to throw for an exception that left a block. `yield* step` without `$` fails inside the block, with the
 * engine's own "not iterable", so that one gets a hint. Any other exception stays as it is.
 */
export function explain(where: string, error: unknown): unknown {
  return error instanceof TypeError && starWithout$.test(`${error.stack}`)
    ? new TypeError(`${where}: ${error.message}. If that is a step, ${form}`, { cause: error })
    : error;
}

/** Runs a block up to its next step, or its end. */
export function advance(where: string, block: Block, answer: unknown): IteratorResult<unknown, unknown> {
  try {
    return block.next(answer);
  } catch (error) {
    throw explain(where, error);
  }
}

/** A block that has already paused, as one that is yet to start. */
export function* resumed(block: Block, paused: IteratorResult<unknown>): Generator<unknown, void, unknown> {
  try {
    while (!paused.done) paused = block.next(yield paused.value);
  } finally {
    // Ended early, it ends the block too, which may pause in an outer `finally`.
    if (!paused.done) yield* resumed(block, block.return(undefined));
  }
}
