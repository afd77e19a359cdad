import { aFunction, anything, type TwoForms, twoForms } from "@preface/make/internal/arguments";
import { readerRun, typed } from "@preface/make/internal/program";
import type { HKT } from "@preface/specs";
import type { FromArguments } from "@preface/specs/internal";
import { memberOf } from "../../internal/member-of.js";
import { asking, level, programs } from "./program.js";

/** A computation that needs an environment `R` to give an `A`. A chain of Readers needs all that its steps need. */
export interface Reader<A, R = unknown> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~Reader": (environment: R) => A;
}

/** Reader, for `Make` and `Kind`. */
export interface ReaderF extends HKT {
  readonly type: Reader<this["A"], this["R"]>;
}

/**
 * Gives the environment.
 *
 * @example
 * Reader.run(Reader.ask<number>(), 5); // => 5
 */
export function ask<R>(): Reader<R, R> {
  return typed(asking.ask());
}

/**
 * Gives what `f` reads from the environment. The type of `f`'s parameter says what this step needs.
 *
 * @example
 * const port = Reader.asks((config: { port: number }) => config.port);
 * Reader.run(port, { port: 80 }); // => 80
 */
export const asks: <A, R>(f: (environment: R) => A) => Reader<A, R> = /* @__PURE__ */ twoForms(
  "Reader.asks",
  { f: aFunction },
  (f: (environment: never) => unknown) => programs.map(asking.ask(), f),
);

/**
 * Makes a Reader out of a function. It is `asks`, under the name of the type.
 *
 * @example
 * Reader.run(Reader.reader((n: number) => n * 2), 5); // => 10
 */
export const reader: typeof asks = asks;

/**
 * Runs `m` in the environment that `f` makes from the current one. Later steps see the current one again.
 *
 * @example
 * const depth = Reader.ask<number>();
 * Reader.run(Reader.all([Reader.local(depth, (n) => n + 1), depth]), 0); // => [1, 0]
 */
export const local: TwoForms<
  <A, R, Outer = R>(
    m: Reader<A, R>,
    f: (environment: Outer) => NoInfer<R>,
  ) => Reader<A, FromArguments<Outer>>,
  <R, Outer = R>(f: (environment: Outer) => R) => <A>(m: Reader<A, R>) => Reader<A, Outer>
> = /* @__PURE__ */ twoForms(
  "Reader.local",
  { m: anything, f: aFunction },
  /* @__PURE__ */ typed(/* @__PURE__ */ memberOf(asking, "local")),
);

/**
 * Runs `m` in an environment. Binds can nest to any depth.
 *
 * @example
 * pipe(Reader.asks((name: string) => `Hello, ${name}`), Reader.run("Ada")); // => "Hello, Ada"
 */
export const run: TwoForms<
  <A, R>(m: Reader<A, R>, environment: R) => A,
  <R>(environment: R) => <A>(m: Reader<A, R>) => A
> = /* @__PURE__ */ readerRun(level);
