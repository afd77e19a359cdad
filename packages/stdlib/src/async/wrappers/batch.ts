import { aFunction, describe } from "@preface/make/internal/arguments";
import { isInstance, keysOf } from "@preface/make/internal/values";
import { aDuration, aPositiveCount } from "../../internal/scheduling/options.js";
import { startTimer } from "../../internal/scheduling/timer.js";
import { attempt, type Call, type Work } from "./call.js";
import { MissingKeyError } from "./errors.js";
import { type Blind, type CancelOptions, type Recipe, wrapper } from "./wrapper.js";

/** The options of `Async.batch`. */
export interface BatchOptions<Input> extends CancelOptions<[input: Input]> {
  /** How long a batch stays open after its first call. The default, 0, gathers the calls of the same moment. */
  readonly waitMs?: number | undefined;
  /** A batch of this size is sent at once. */
  readonly maxSize?: number | undefined;
  /** Inputs share a batch only if this gives the same key for them. */
  readonly groupBy?: ((input: Input) => unknown) | undefined;
  /** Asked after each call: whether to send the batch now. */
  readonly ready?: ((inputs: readonly Input[]) => boolean) | undefined;
  /** Where to find an input's output in a reply by key. By default, under the input itself. */
  readonly key?: ((input: Input) => unknown) | undefined;
}

type Reply = readonly unknown[] | ReadonlyMap<unknown, unknown> | object;

type OutputIn<R> = Awaited<
  R extends readonly (infer Output)[]
    ? Output
    : R extends ReadonlyMap<unknown, infer Output>
      ? Output
      : R[keyof R]
>;

/** A batch that is still open. */
interface Open {
  /** Each call, and the key under which its output will be. */
  readonly calls: Map<Call, unknown>;
  /** The inputs, kept for `ready`. A cancellation unsets it, since taking one out of an array is slow. */
  inputs: unknown[] | undefined;
  readonly stopTimer: () => void;
}

const inputsOf = ({ calls }: Open): unknown[] => Array.from(calls.keys(), (call) => call.args[0]);

/** The function that finds one caller's output in a reply. */
function readerOf(reply: unknown, size: number): (key: unknown, index: number) => unknown {
  if (Array.isArray(reply)) {
    // With one output too few, every caller after the gap would get another's answer.
    if (reply.length === size) return (_, index) => reply[index];
    throw new TypeError(
      `Async.batch: run gave ${reply.length} outputs for ${size} inputs. To leave some out, answer with a Map`,
    );
  }
  const found = Object(reply);
  const kind = Object.prototype.toString.call(reply);
  if (kind === "[object Map]")
    return (key) => (found.has(key) ? found.get(key) : Promise.reject(new MissingKeyError(key)));
  if (kind === "[object Object]") {
    return (key) => {
      // An object would turn into "[object Object]", and so be the same key as any other.
      const name = Object(key) === key ? undefined : typeof key === "symbol" ? key : String(key);
      return name !== undefined && Object.hasOwn(found, name)
        ? found[name]
        : Promise.reject(new MissingKeyError(key));
    };
  }
  throw new TypeError(`Async.batch: run must give an array, a Map or a record, but gave ${describe(reply)}`);
}

/**
 * Marks the promises in a reply as handled, since no caller gets those of a reply that is refused, or under a key
 * that nobody asked for. Getters and other thenables are left alone: to touch one may start work.
 */
function adopt(reply: unknown): void {
  if (Object(reply) !== reply) return;
  const whole: object = Object(reply);
  const outputs =
    Array.isArray(whole) || isInstance(whole, Map) || isInstance(whole, Set)
      ? whole.values()
      : keysOf(whole).map((key) => Object.getOwnPropertyDescriptor(whole, key)?.value);
  for (const output of outputs)
    if (isInstance(output, Promise)) Promise.prototype.then.call(output, undefined, () => undefined);
}

function send(run: Work, open: Open): void {
  const calls = [...open.calls];
  for (const [call] of calls) call.onAbort = undefined;
  attempt(run, undefined, [inputsOf(open)])
    .then((reply) => {
      adopt(reply);
      const outputFor = readerOf(reply, calls.length);
      for (const [index, [call, key]] of calls.entries()) call.follow(Promise.resolve(outputFor(key, index)));
    })
    .catch((error) => {
      for (const [call] of calls) call.fail(error);
    });
}

const batching: Recipe<BatchOptions<unknown>> = {
  where: "Async.batch",
  checks: {
    waitMs: aDuration,
    maxSize: aPositiveCount,
    groupBy: aFunction,
    ready: aFunction,
    key: aFunction,
  },
  prepare(run, { waitMs = 0, maxSize = Infinity, groupBy, ready, key = (input) => input }) {
    const groups = new Map<unknown, Open>();
    const close = (group: unknown, open: Open): void => {
      if (groups.get(group) !== open) return;
      groups.delete(group);
      open.stopTimer();
      if (open.calls.size > 0) send(run, open);
    };
    return (call) => {
      const [input] = call.args;
      const [group, outputKey] = [groupBy?.(input), key(input)];
      const open: Open = groups.get(group) ?? {
        calls: new Map(),
        inputs: undefined,
        stopTimer: startTimer(waitMs, () => close(group, open)),
      };
      groups.set(group, open);
      open.calls.set(call, outputKey);
      open.inputs?.push(input);
      const leave = (reason: unknown): void => {
        open.calls.delete(call);
        open.inputs = undefined;
        if (open.calls.size === 0) close(group, open);
        call.fail(reason);
      };
      call.onAbort = leave;
      try {
        if (ready) open.inputs ??= inputsOf(open);
        if (open.calls.size >= maxSize || (open.inputs && ready?.(open.inputs))) close(group, open);
      } catch (thrown) {
        leave(thrown);
      }
    };
  },
};

/**
 * Turns a function of many inputs into a function of one: calls that come close together share one `run`.
 * `run` answers by position, with an array, or by key, with a Map or a record. An output may be a promise:
 * if it rejects, only its own caller does. An Error as an output is a value like any other.
 *
 * @example
 * const queries: number[][] = [];
 * const nameOf = Async.batch(async (ids: number[]) => {
 *   queries.push(ids);
 *   return ids.map((id) => `user ${id}`);
 * });
 * await Promise.all([nameOf(1), nameOf(2)]); // => ["user 1", "user 2"]
 * queries; // => [[1, 2]]
 */
export function batch<Input, R extends Reply>(
  run: (inputs: Input[]) => PromiseLike<R> | R,
  options?: BatchOptions<NoInfer<Input>>,
): (input: Input) => Promise<OutputIn<R>>;
export function batch(
  options?: Blind<BatchOptions<never>, "groupBy" | "ready" | "key" | "signalOf">,
): <Input, R extends Reply>(
  run: (inputs: Input[]) => PromiseLike<R> | R,
) => (input: Input) => Promise<OutputIn<R>>;
export function batch<Input>(
  options: BatchOptions<Input>,
): <R extends Reply>(run: (inputs: Input[]) => PromiseLike<R> | R) => (input: Input) => Promise<OutputIn<R>>;
export function batch(first?: unknown, second?: unknown): unknown {
  return wrapper(batching, first, second);
}
