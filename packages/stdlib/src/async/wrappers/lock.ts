import { aFunction, type Check } from "@preface/make/internal/arguments";
import { aCount, aDuration } from "../../internal/scheduling/options.js";
import { permits } from "../../internal/scheduling/permits.js";
import { hasTag } from "../../internal/success-or-failure/outcome.js";
import { typed } from "../../internal/task-runtime/nodes.js";
import { admit } from "./admission.js";
import { Gate } from "./gate.js";
import {
  type Blind,
  type CancelOptions,
  type Recipe,
  type Settled,
  type Wrap,
  type WrapFor,
  type Wrapped,
  wrapper,
} from "./wrapper.js";

/** A lock that several functions share. Make one with `Async.mutex()`, and give it to `Async.lock`. */
export interface Mutex {
  readonly _tag: "Mutex";
  /** Whether a call holds or waits for the lock on `key`. Calls with no key have the key `undefined`. */
  isLocked(key?: unknown): boolean;
}

interface OpenMutex extends Mutex {
  gateFor(key: unknown): Gate;
}

/**
 * A lock to share between functions, so that only one of them runs at a time, overall or for each key.
 *
 * @example
 * const mutex = Async.mutex();
 * const log: string[] = [];
 * const save = Async.lock(async () => log.push("save"), { mutex });
 * const load = Async.lock(async () => log.push("load"), { mutex });
 * const both = Promise.all([save(), load()]);
 * [log, mutex.isLocked()]; // => [["save"], true]
 * await both;
 * [log, mutex.isLocked()]; // => [["save", "load"], false]
 */
export function mutex(): Mutex {
  const gates = new Map<unknown, Gate>();
  const open: OpenMutex = {
    _tag: "Mutex",
    isLocked: (key) => gates.has(key),
    gateFor(key) {
      const gate = gates.get(key) ?? new Gate(permits(1), () => gates.delete(key));
      gates.set(key, gate);
      return gate;
    },
  };
  return open;
}

/** The options of `Async.lock`. */
export interface LockOptions<Args extends unknown[]> extends CancelOptions<Args> {
  /** Gives each key a lock of its own. Keys are compared as in a Map, and nothing is kept for an idle one. */
  readonly key?: ((...args: Args) => unknown) | undefined;
  /** A lock shared with other functions. */
  readonly mutex?: Mutex | undefined;
  /** How long a call may wait for the lock, before it rejects with a `TimeoutError`. */
  readonly acquireTimeoutMs?: number | undefined;
  /** How many calls may wait for one key. One more is refused with a `QueueFullError`. */
  readonly maxQueue?: number | undefined;
}

export const aMutex: Check = {
  expected: "made by Async.mutex()",
  accepts: (value) => hasTag(value, "Mutex") && "gateFor" in Object(value),
};

const locking: Recipe<LockOptions<unknown[]>> = {
  where: "Async.lock",
  checks: {
    key: aFunction,
    mutex: aMutex,
    acquireTimeoutMs: aDuration,
    maxQueue: aCount,
  },
  prepare(f, { key, mutex: shared = mutex(), acquireTimeoutMs, maxQueue }) {
    const patience = { acquireTimeoutMs, maxQueue };
    return (call) => admit(typed<OpenMutex>(shared).gateFor(key?.(...call.args)), f, call, 1, patience);
  },
};

/**
 * Lets one call of `f` run at a time, overall or for each `key`. A lock is not re-entrant: a call that waits
 * for another call under the same lock waits for ever, unless `acquireTimeoutMs` ends that.
 *
 * @example
 * const balances = new Map<string, number>();
 * const deposit = Async.lock(
 *   async (account: string, amount: number) => {
 *     const before = await Promise.resolve(balances.get(account) ?? 0);
 *     balances.set(account, before + amount);
 *   },
 *   { key: (account) => account },
 * );
 * await Promise.all([deposit("a", 1), deposit("a", 2)]);
 * balances.get("a"); // => 3
 */
export function lock<Args extends unknown[], R>(
  f: (...args: Args) => R,
  options?: LockOptions<Settled<Args>>,
): Wrapped<Args, R>;
export function lock(options?: Blind<LockOptions<[]>, "signalOf" | "key">): Wrap;
export function lock<Args extends unknown[]>(options: LockOptions<Settled<Args>>): WrapFor<Args>;
export function lock<Args extends unknown[]>(options: LockOptions<Args>): WrapFor<Args>;
export function lock(first?: unknown, second?: unknown): unknown {
  return wrapper(locking, first, second);
}
