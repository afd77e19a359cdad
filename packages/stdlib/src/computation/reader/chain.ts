import { typed } from "@preface/make/internal/program";
import type * as Specs from "@preface/specs";
import { memberOf } from "../../internal/member-of.js";
import type { ReaderF } from "./core.js";
import { programs, steps } from "./program.js";

type Steps = Specs.Monad<ReaderF>;

/**
 * A Reader that needs nothing, and gives `a`.
 *
 * @example
 * Reader.run(Reader.pure(1), "unused"); // => 1
 */
export const pure: Steps["pure"] = /* @__PURE__ */ typed(/* @__PURE__ */ memberOf(programs, "pure"));

/**
 * Changes the value that a Reader gives.
 *
 * @example
 * Reader.run(Reader.map(Reader.ask<string>(), (text) => text.length), "abc"); // => 3
 */
export const map: Steps["map"] = /* @__PURE__ */ typed(/* @__PURE__ */ memberOf(programs, "map"));

/**
 * Runs a Reader, then the one that `f` makes from its value, in the same environment.
 *
 * @example
 * const twice = Reader.asks((n: number) => n * 2);
 * Reader.run(Reader.bind(twice, (a) => Reader.asks((n: number) => a + n)), 5); // => 15
 */
export const bind: Steps["bind"] = /* @__PURE__ */ typed(/* @__PURE__ */ memberOf(programs, "bind"));

/**
 * `bind`, under the name that arrays use.
 *
 * @example
 * Reader.run(Reader.flatMap(Reader.ask<number>(), (n) => Reader.pure(-n)), 5); // => -5
 */
export const flatMap: Steps["flatMap"] = bind;

/**
 * Runs a Reader, then the one that `f` makes, and keeps the first value.
 *
 * @example
 * const log: string[] = [];
 * const note = (text: string) => Reader.asks((lines: string[]) => lines.push(text));
 * Reader.run(Reader.tap(Reader.pure("a"), note), log); // => "a"
 * log; // => ["a"]
 */
export const tap: Steps["tap"] = /* @__PURE__ */ memberOf(steps, "tap");

/**
 * Flattens a Reader that gives a Reader.
 *
 * @example
 * Reader.run(Reader.join(Reader.pure(Reader.ask<number>())), 5); // => 5
 */
export const join: Steps["join"] = /* @__PURE__ */ memberOf(steps, "join");

/**
 * Applies the function that one Reader gives to the value of another.
 *
 * @example
 * const add = Reader.asks((a: number) => (b: number) => a + b);
 * Reader.run(Reader.apply(add, Reader.pure(1)), 5); // => 6
 */
export const apply: Steps["apply"] = /* @__PURE__ */ memberOf(steps, "apply");

/**
 * Merges the values of two Readers.
 *
 * @example
 * const n = Reader.ask<number>();
 * Reader.run(Reader.lift2(n, n, (a, b) => a * b), 5); // => 25
 */
export const lift2: Steps["lift2"] = /* @__PURE__ */ memberOf(steps, "lift2");

/**
 * Runs a tuple, an array or a record of Readers, and gives their values in the same shape.
 *
 * @example
 * const text = Reader.ask<string>();
 * Reader.run(Reader.all({ text, size: Reader.map(text, (t) => t.length) }), "ab"); // => { text: "ab", size: 2 }
 */
export const all: Steps["all"] = /* @__PURE__ */ memberOf(steps, "all");

/**
 * Writes Readers as ordinary statements. The block needs all that its steps need.
 *
 * @example
 * const address = Reader.gen(function* ($) {
 *   const { host } = yield* $(Reader.ask<{ host: string }>());
 *   const { port } = yield* $(Reader.ask<{ port: number }>());
 *   return `${host}:${port}`;
 * });
 * Reader.run(address, { host: "localhost", port: 80 }); // => "localhost:80"
 */
export const gen: Steps["gen"] = /* @__PURE__ */ memberOf(steps, "gen");

/**
 * `gen` for a block with parameters.
 *
 * @example
 * const scale = Reader.genFn(function* ($, n: number) {
 *   return n * (yield* $(Reader.ask<number>()));
 * });
 * Reader.run(scale(3), 10); // => 30
 */
export const genFn: Steps["genFn"] = /* @__PURE__ */ memberOf(steps, "genFn");

/**
 * A loop of Readers. `f` gives a Left to go on from a new seed, or a Right to stop.
 *
 * @example
 * const doubled = Reader.tailRec(1, (n) => Reader.asks((limit: number) => (n < limit ? Either.left(n * 2) : Either.right(n))));
 * Reader.run(doubled, 100); // => 128
 */
export const tailRec: Steps["tailRec"] = /* @__PURE__ */ memberOf(steps, "tailRec");

/**
 * An empty record, to start a `pipe` of `bindAs` and `mapAs`.
 *
 * @example
 * Reader.run(Reader.Do, 5); // => {}
 */
export const Do: Steps["Do"] = /* @__PURE__ */ memberOf(steps, "Do");

/**
 * Runs the Reader that `f` makes, and adds its value to the record as the field `name`.
 *
 * @example
 * pipe(Reader.Do, Reader.bindAs("n", () => Reader.ask<number>()), Reader.run(5)); // => { n: 5 }
 */
export const bindAs: Steps["bindAs"] = /* @__PURE__ */ memberOf(steps, "bindAs");

/**
 * Adds the field `name`, computed by `f`, to the record.
 *
 * @example
 * pipe(Reader.pure({ n: 5 }), Reader.mapAs("twice", ({ n }) => n * 2), Reader.run(null)); // => { n: 5, twice: 10 }
 */
export const mapAs: Steps["mapAs"] = /* @__PURE__ */ memberOf(steps, "mapAs");
