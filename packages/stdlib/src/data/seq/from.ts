import {
  aFunction,
  anything,
  aPairOf,
  demand,
  type TwoForms,
  twoForms,
} from "@preface/make/internal/arguments";
import type { Option, Pair } from "@preface/specs";
import { openRange } from "../../internal/number-range.js";
import { anOption } from "../../internal/success-or-failure/checks.js";
import { checked, concat, empty, pure, type Seq } from "./core.js";
import { through } from "./recipe.js";

/**
 * A view of any iterable. The other functions take iterables as they are, so this is seldom needed. A source
 * that can be read only once, such as a running generator, throws on a second reading: use `defer` for those.
 *
 * @example
 * const letters = Seq.fromIterable(new Set("aba").values());
 * [...letters]; // => ["a", "b"]
 * [...letters]; // throws "can be read only once"
 */
export function fromIterable<A>(source: Iterable<A>): Seq<A> {
  return concat(checked("Seq.fromIterable", "source", source), empty);
}

/**
 * A sequence that calls `make` at the start of each reading. Give it a generator function, and it can be read
 * any number of times.
 *
 * @example
 * const answers = Seq.defer(function* () {
 *   yield "yes";
 *   yield "no";
 * });
 * [...answers, ...answers]; // => ["yes", "no", "yes", "no"]
 */
export function defer<A>(make: () => Iterable<A>): Seq<A> {
  demand("Seq.defer", "make", aFunction, make);
  return through(pure(undefined), () => () => checked("Seq.defer", "what make gives", make()));
}

/**
 * The whole numbers from `start` up to, but without, `end`, which may be Infinity. A negative `step` counts down.
 * To reach one that is too large to be exact, as most are past `2 ** 53`, is a RangeError.
 *
 * @example
 * [...Seq.take(Seq.range(0, Infinity, 5), 3)]; // => [0, 5, 10]
 */
export function range(start: number, end: number, step = 1): Seq<number> {
  const [length, at] = openRange("Seq.range", start, end, step);
  return defer(function* () {
    for (let index = 0; index < length; index++) yield at(index);
  });
}

/**
 * The endless sequence `seed`, `f(seed)`, `f(f(seed))`, and so on.
 *
 * @example
 * [...Seq.take(Seq.iterate(1, (n) => n * 2), 4)]; // => [1, 2, 4, 8]
 */
export const iterate: TwoForms<
  <A>(seed: A, f: (a: A) => A) => Seq<A>,
  <A>(f: (a: A) => A) => (seed: A) => Seq<A>
> = /* @__PURE__ */ twoForms("Seq.iterate", { seed: anything, f: aFunction }, (seed, f) =>
  defer(function* () {
    for (let a = seed; ; a = f(a)) yield a;
  }),
);

const anItemAndSeed = /* @__PURE__ */ aPairOf("a pair [item, seed]");

/**
 * Grows a sequence from a seed. `f` gives Some of an item and the next seed, or None to end.
 *
 * @example
 * const digits = Seq.unfold(407, (n) => (n > 0 ? Option.some([n % 10, Math.floor(n / 10)]) : Option.none));
 * [...digits]; // => [7, 0, 4]
 */
export const unfold: TwoForms<
  <S, A>(seed: S, f: (seed: S) => Option<Pair<A, NoInfer<S>>>) => Seq<A>,
  <S, A>(f: (seed: S) => Option<Pair<A, NoInfer<S>>>) => (seed: S) => Seq<A>
> = /* @__PURE__ */ twoForms("Seq.unfold", { seed: anything, f: aFunction }, (seed, f) =>
  defer(function* () {
    for (let next = f(seed); ; next = f(next.value[1])) {
      demand("Seq.unfold", "what f gives", anOption, next);
      if (next._tag === "None") return;
      demand("Seq.unfold", "what the Some holds", anItemAndSeed, next.value);
      yield next.value[0];
    }
  }),
);
