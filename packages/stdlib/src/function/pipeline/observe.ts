import { aFunction, anything, type Check } from "@preface/make/internal/arguments";
import type { Passing } from "../../internal/types/inference.js";
import type { Narrowed } from "../../internal/types/narrowed.js";
import type { Settled, Verdict } from "./settled.js";
import { andThen, type Callback, stage } from "./waiting.js";

const aText: Check = {
  expected: "a string or a function",
  accepts: (text) => typeof text === "string" || typeof text === "function",
};

/**
 * Shows a value to `f`, waits if `f` is async, and gives the value back.
 *
 * @example
 * const saved: number[] = [];
 * await Pipeline.pipe(2, Pipeline.tap(async (n) => saved.push(n)), (n) => n * 10); // => 20
 * saved; // => [2]
 */
export const tap: {
  <A, R>(value: A, f: (a: A) => R): Settled<A, [R]>;
  <A, R>(f: (a: A) => R): <B extends A>(value: Passing<B, A>) => Settled<B, [R]>;
} = /* @__PURE__ */ stage("tap", { value: anything, f: aFunction }, (value: unknown, f: Callback) =>
  andThen(f(value), () => value),
);

type Message<A> = string | ((a: A) => string);

/**
 * Gives a value back if it passes a test, and else throws an Error whose `cause` is the value. The message is a
 * string, or a function from the value to one. A type guard narrows the value.
 *
 * @example
 * Pipeline.assert(3, (n) => n > 0, "must be positive"); // => 3
 * await Pipeline.assert(-1, async (n) => n > 0, (n) => `${n} is too low`); // throws "-1 is too low"
 */
export const assert: {
  <A, N>(value: A, test: (a: NoInfer<A>) => a is NoInfer<A> & N, message: Message<A>): Narrowed<A, N>;
  <A, T extends Verdict>(value: A, test: (a: A) => T, message: Message<A>): Settled<A, [T]>;
  <A, N extends A>(
    test: (a: A) => a is N,
    message: Message<A>,
  ): <B extends A>(value: Passing<B, A>) => Narrowed<B, N>;
  <A, T extends Verdict>(
    test: (a: A) => T,
    message: Message<A>,
  ): <B extends A>(value: Passing<B, A>) => Settled<B, [T]>;
} = /* @__PURE__ */ stage(
  "assert",
  { value: anything, test: aFunction, message: aText },
  (value: unknown, test: Callback, message: Message<unknown>) =>
    andThen(test(value), (passed) => {
      if (passed) return value;
      throw new Error(typeof message === "string" ? message : message(value), { cause: value });
    }),
);

/**
 * Prints to the console, and gives the value back. With a label it prints the label and the value. With a function
 * it prints what that gives for the value.
 *
 * @example
 * Pipeline.pipe([1, 2], Pipeline.log("items:"), Pipeline.log((items) => `${items.length} in all`)); // => [1, 2]
 */
export const log: {
  <A, R = void>(value: A, label: string | ((a: A) => R)): Settled<A, [R]>;
  (label: string): <A>(value: A) => A;
  <A, R>(label: (a: A) => R): <B extends A>(value: Passing<B, A>) => Settled<B, [R]>;
} = /* @__PURE__ */ stage(
  "log",
  { value: anything, label: aText },
  (value: unknown, label: string | Callback) => {
    const print = (...parts: unknown[]): unknown => {
      console.log(...parts);
      return value;
    };
    // The console reads its first argument as a format, in which `%d` would swallow the value.
    return typeof label === "string"
      ? print(label.replaceAll("%", "%%"), value)
      : andThen(label(value), print);
  },
);
