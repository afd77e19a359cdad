import type { HKT } from "@preface/specs";
import { syncOf } from "../../internal/task-runtime/chain.js";
import { chain, isEffect, nodeOf } from "../../internal/task-runtime/checks.js";
import { dataLast } from "../../internal/task-runtime/data-last.js";
import { interpret, newThread } from "../../internal/task-runtime/interpret.js";
import { succeed, typed } from "../../internal/task-runtime/nodes.js";

/** Synchronous work that gives an `A`. Nothing happens until `IO.run`, and it happens again on each run. */
export interface IO<out A> {
  readonly _tag: "IO";
  /** For the compiler alone, which quotes this name when something else is passed for an IO. */
  readonly "~made by IO.sync, started by IO.run": { readonly value: A };
}

/** IO, for `Make` and `Kind`. */
export interface IOF extends HKT {
  readonly type: IO<this["A"]>;
}

/**
 * An IO that does nothing, and gives `a`.
 *
 * @example
 * IO.run(IO.pure(1)); // => 1
 */
export function pure<A>(a: A): IO<A> {
  return typed(succeed("IO", a));
}

/**
 * An IO that calls `f` each time it is run.
 *
 * @example
 * let count = 0;
 * const next = IO.sync(() => ++count);
 * [count, IO.run(next), IO.run(next)]; // => [0, 1, 2]
 */
export function sync<A>(f: () => A): IO<A> {
  return typed(syncOf("IO", f));
}

// `map` and `bind` run in inner loops, so each tells its two forms apart by itself.

/**
 * Changes the value that an IO gives.
 *
 * @example
 * IO.run(IO.map(IO.pure(2), (n) => n * 10)); // => 20
 * pipe(IO.pure("ab"), IO.map((text) => text.length), IO.run); // => 2
 */
export function map<A, B>(io: IO<A>, f: (a: A) => B): IO<B>;
export function map<A, B>(f: (a: A) => B): (io: IO<A>) => IO<B>;
export function map(first: unknown, f?: unknown): unknown {
  if (arguments.length < 2 && typeof first === "function") return dataLast(map, first);
  return chain("IO", "Map", first, f);
}

/**
 * Continues with the IO that `f` makes from the value.
 *
 * @example
 * const log: string[] = [];
 * const write = (line: string) => IO.sync(() => log.push(line));
 * IO.run(IO.bind(IO.pure("hello"), write));
 * log; // => ["hello"]
 */
export function bind<A, B>(io: IO<A>, f: (a: A) => IO<B>): IO<B>;
export function bind<A, B>(f: (a: A) => IO<B>): (io: IO<A>) => IO<B>;
export function bind(first: unknown, f?: unknown): unknown {
  if (arguments.length < 2 && typeof first === "function") return dataLast(bind, first);
  return chain("IO", "Bind", first, f);
}

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * IO.run(IO.flatMap(IO.pure(1), (n) => IO.pure(n + 1))); // => 2
 */
export const flatMap: typeof bind = bind;

/**
 * Does the work, and gives its value. What a step throws, and no block catches, is thrown from here.
 *
 * @example
 * IO.run(IO.sync(() => 6 * 7)); // => 42
 * IO.run(IO.sync(() => JSON.parse("{"))); // throws "JSON"
 */
export function run<A>(io: IO<A>): A {
  const exit = interpret(newThread("IO"), nodeOf("IO", "run", "its argument", io));
  if (exit.op === "Ok") return typed(exit.first);
  throw exit.first;
}

/**
 * Whether an unknown value is an IO.
 *
 * @example
 * [IO.isIO(IO.pure(1)), IO.isIO(() => 1)]; // => [true, false]
 */
export function isIO(value: unknown): value is IO<unknown> {
  return isEffect("IO", value);
}
