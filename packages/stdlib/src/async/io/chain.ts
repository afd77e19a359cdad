import { aFunction, aList, twoForms } from "@preface/make/internal/arguments";
import type * as Specs from "@preface/specs";
import type { Apply, Join, Lift2, TailRec, Tap } from "../../internal/success-or-failure/chain.js";
import type { Traverse } from "../../internal/success-or-failure/collect.js";
import type { BindAs, EmptyScope, MapAs } from "../../internal/success-or-failure/scope.js";
import {
  applyOf,
  bindAsOf,
  deferOf,
  emptyScopeOf,
  genFnOf,
  genOf,
  joinOf,
  lift2Of,
  mapAsOf,
  tailRecOf,
  tapOf,
} from "../../internal/task-runtime/chain.js";
import { gathered, traversed } from "../../internal/task-runtime/collect.js";
import { typed } from "../../internal/task-runtime/nodes.js";
import { type Bracket, bracketOf, type Ensuring, ensuringOf } from "../../internal/task-runtime/resource.js";
import type { IO, IOF } from "./core.js";

/**
 * The IO that `f` gives, made anew on each run. Use it for recursion, and for state that each run must own.
 *
 * @example
 * const fresh = IO.defer(() => IO.pure(new Set<string>()));
 * IO.run(fresh) === IO.run(fresh); // => false
 */
export const defer: <A>(f: () => IO<A>) => IO<A> = /* @__PURE__ */ deferOf("IO");

/**
 * Calls `f` with the value, and keeps that value. If `f` gives an IO, that is run.
 *
 * @example
 * const seen: number[] = [];
 * IO.run(IO.tap(IO.pure(7), (n) => seen.push(n))); // => 7
 * seen; // => [7]
 */
export const tap: Tap<IOF> = /* @__PURE__ */ tapOf("IO");

/**
 * Runs an IO, and then the IO that it gives.
 *
 * @example
 * IO.run(IO.join(IO.pure(IO.pure(1)))); // => 1
 */
export const join: Join<IOF> = /* @__PURE__ */ joinOf("IO");

/**
 * Runs two IOs in turn, and merges their values with `f`.
 *
 * @example
 * IO.run(IO.lift2(IO.pure(1), IO.pure(2), (a, b) => a + b)); // => 3
 */
export const lift2: Lift2<IOF> = /* @__PURE__ */ lift2Of("IO");

/**
 * Applies the function that one IO gives to the value of the next.
 *
 * @example
 * IO.run(IO.apply(IO.pure((n: number) => n + 1), IO.pure(1))); // => 2
 */
export const apply: Apply<IOF> = /* @__PURE__ */ applyOf("IO");

/**
 * Runs a tuple, an array or a record of IOs in turn, and gives their values in the same shape.
 *
 * @example
 * IO.run(IO.all({ id: IO.pure(1), name: IO.sync(() => "Ada") })); // => { id: 1, name: "Ada" }
 */
export const all: Specs.Apply.All<IOF> = (shape: unknown) => typed<never>(gathered("IO", shape, 1));

/**
 * Runs the IO that `f` makes for each item, in turn, and gathers the values.
 *
 * @example
 * IO.run(IO.traverse([1, 2], (n) => IO.sync(() => n * 10))); // => [10, 20]
 */
export const traverse: Traverse<IOF> = /* @__PURE__ */ twoForms(
  "IO.traverse",
  { items: aList, f: aFunction },
  (items, f) => typed<never>(traversed("IO", items, typed(f), 1)),
);

/**
 * Writes steps as ordinary statements: `yield* $(step)` gives the step's value. What a step throws reaches
 * the `try` around it.
 *
 * @example
 * const settings = IO.gen(function* ($) {
 *   try {
 *     return yield* $(IO.sync(() => JSON.parse("{")));
 *   } catch {
 *     return "defaults";
 *   }
 * });
 * IO.run(settings); // => "defaults"
 */
export const gen: Specs.Gen<IOF> = /* @__PURE__ */ genOf("IO");

/**
 * `gen` for a block with parameters. The generator function is made once, so prefer this on hot paths.
 *
 * @example
 * const plus = IO.genFn(function* ($, n: number) {
 *   return n + (yield* $(IO.pure(1)));
 * });
 * IO.run(plus(2)); // => 3
 */
export const genFn: Specs.GenFn<IOF> = /* @__PURE__ */ genFnOf("IO");

/**
 * A loop. The IO that `f` makes gives a Left to go on from a new seed, or a Right to stop.
 *
 * @example
 * IO.run(IO.tailRec(1, (n) => IO.pure(n < 100 ? Either.left(n * 2) : Either.right(n)))); // => 128
 */
export const tailRec: TailRec<IOF> = /* @__PURE__ */ tailRecOf("IO");

/**
 * An empty record, to which `bindAs` and `mapAs` add fields in a `pipe`.
 *
 * @example
 * IO.run(IO.Do); // => {}
 */
export const Do: EmptyScope<IOF> = /* @__PURE__ */ emptyScopeOf("IO");

/**
 * Adds a field to the record, from a step that sees the earlier fields.
 *
 * @example
 * pipe(IO.Do, IO.bindAs("id", () => IO.pure(7)), IO.run); // => { id: 7 }
 */
export const bindAs: BindAs<IOF> = /* @__PURE__ */ bindAsOf("IO");

/**
 * Adds a field to the record, computed from the earlier fields.
 *
 * @example
 * IO.run(IO.mapAs(IO.pure({ side: 3 }), "area", ({ side }) => side * side)); // => { side: 3, area: 9 }
 */
export const mapAs: MapAs<IOF> = /* @__PURE__ */ mapAsOf("IO");

/**
 * Acquires a resource, uses it, and releases it, even if the use throws. If the release throws too, the two
 * are thrown in an `AggregateError`.
 *
 * @example
 * const open = new Set<string>();
 * const size = IO.bracket(
 *   IO.sync(() => open.add("notes.txt")),
 *   (files) => IO.pure(files.size),
 *   (files) => IO.sync(() => files.clear()),
 * );
 * [IO.run(size), open.size]; // => [1, 0]
 */
export const bracket: Bracket<IOF> = /* @__PURE__ */ bracketOf<IOF>("IO");

/**
 * Runs `cleanUp` after an IO, even if that throws.
 *
 * @example
 * const log: string[] = [];
 * IO.run(IO.ensuring(IO.pure(1), IO.sync(() => log.push("done")))); // => 1
 * log; // => ["done"]
 */
export const ensuring: Ensuring<IOF> = /* @__PURE__ */ ensuringOf<IOF>("IO");
