import { aFunction, type Check, demand } from "@preface/make/internal/arguments";
import { demandOptions } from "../../internal/scheduling/options.js";
import { aSignal } from "../../internal/scheduling/signals.js";
import { typed } from "../../internal/task-runtime/nodes.js";
import { Call, type Work } from "./call.js";

/** The options that every wrapper takes. `Args` are the arguments of the wrapped function. */
export interface CancelOptions<Args extends unknown[]> {
  /** Cancels all calls: those that wait, those that run, and those still to come. */
  readonly signal?: AbortSignal | undefined;
  /** Finds the signal that cancels one call alone, among that call's arguments. */
  readonly signalOf?: ((...args: Args) => AbortSignal | null | undefined) | undefined;
}

/** A function with the arguments `Args`, which always gives a promise. */
export type Wrapped<Args extends unknown[], R> = (...args: Args) => Promise<Awaited<R>>;

/** The data-last form, when no option reads the arguments: it fits any function. */
export type Wrap = <Args extends unknown[], R>(f: (...args: Args) => R) => Wrapped<Args, R>;

/** The data-last form, when an option reads the arguments. In a `pipe`, they come from the function before. */
export type WrapFor<Args extends unknown[], Extra = never> = <R>(
  f: (...args: Args) => R,
) => Wrapped<Args, R | Extra>;

/**
 * `NoInfer` for a list of arguments, so that a callback which names only some of them does not shorten it.
 * `NoInfer` itself would stop the compiler from spreading the list into parameters.
 */
export type Settled<Args extends unknown[]> = [Args][Args extends unknown ? 0 : never];

/** The options, without those that read the arguments. */
export type Blind<Options, Reading extends keyof Options> = Omit<Options, Reading> & {
  readonly [Name in Reading]?: undefined;
};

/** What makes one wrapper differ from the others. */
export interface Recipe<Options> {
  readonly where: string;
  readonly checks: Readonly<Record<Exclude<keyof Options, keyof CancelOptions<[]>>, Check>>;
  readonly required?: readonly string[];
  /** The option that a lone number stands for. */
  readonly shorthand?: string;
  /** Sets up the state for one wrapped function, and gives what handles each of its calls. */
  readonly prepare: (f: Work, options: Options) => (call: Call) => void;
}

/** Both calling forms of a wrapper, with its options checked and its calls tied to their signals. */
export function wrapper<Options extends CancelOptions<unknown[]>>(
  { where, checks, required, shorthand, prepare }: Recipe<Options>,
  first: unknown,
  second: unknown,
): unknown {
  const dataFirst = typeof first === "function" || second !== undefined;
  if (dataFirst) demand(where, "f", aFunction, first);
  const given = (dataFirst ? second : first) ?? {};
  const options = typed<Options>(shorthand && typeof given !== "object" ? { [shorthand]: given } : given);
  demandOptions(where, options, { ...checks, signal: aSignal, signalOf: aFunction }, required);
  const { signal, signalOf } = options;

  const wrap = (f: unknown): Work => {
    demand(where, "f", aFunction, f);
    const handle = prepare(typed(f), options);
    return function (this: unknown, ...args) {
      const call = new Call(this, args);
      try {
        const own = signalOf?.(...args);
        if (signal) call.obey(signal);
        if (own !== undefined && own !== null) {
          demand(where, "what signalOf gives", aSignal, own);
          call.obey(own);
        }
        handle(call);
      } catch (thrown) {
        call.fail(thrown);
      }
      return call.promise();
    };
  };
  return dataFirst ? wrap(first) : wrap;
}
