import * as Make from "@preface/make";
import { demand } from "@preface/make/internal/arguments";
import { left, right } from "@preface/make/internal/values";
import type { Either, HKT, Selective } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { functionTo } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, lawsOf, nameOf, type Suite, type Use, use } from "../runner/suite.js";
import { suite as applicative } from "./applicative.js";
import { oneOf, onlyIf } from "./choice.js";
import { type Given, givenBy, type Options } from "./given.js";
import { deeply, isFiller, itemsOf, upTo } from "./long.js";

/** How to try the laws of a Selective on your type. */
export interface SelectiveOptions<F extends HKT, E = unknown, R = unknown> extends Options<F, E, R> {
  /** Claims that `apply` is `select` on a Left. True of one that comes from a Monad, and not of a Validation. */
  readonly rigid?: boolean;
}

type Module = Selective<SubjectF>;
type Fn = (a: unknown) => unknown;
type Case = Either<unknown, unknown>;

const either = <B>(l: Arbitrary<unknown>, r: Arbitrary<B>): Arbitrary<Either<unknown, B>> =>
  fc.oneof(l.map(left), r.map(right));
const resolve =
  (f: Fn) =>
  (e: Case): unknown =>
    e._tag === "Left" ? f(e.left) : e.right;
const mapLeft =
  <L>(f: (a: unknown) => L) =>
  (e: Case): Either<L, unknown> =>
    e._tag === "Left" ? left(f(e.left)) : e;
const mapRight =
  <R>(f: (a: unknown) => R) =>
  (e: Case): Either<unknown, R> =>
    e._tag === "Left" ? e : right(f(e.right));
const identity: Fn = (a) => a;
const after =
  (f: Fn) =>
  (g: Fn): Fn =>
  (a) =>
    f(g(a));
const before =
  (f: Fn) =>
  (g: Fn): Fn =>
  (a) =>
    g(f(a));
const passTo =
  (a: unknown) =>
  (f: Fn): unknown =>
    f(a);

// To regroup two selects, the value that the inner one needs is carried along in a pair.
type Carried = readonly [unknown, unknown];
const carry =
  (e: Either<unknown, Fn>) =>
  (a: unknown): Either<Carried, unknown> =>
    e._tag === "Left" ? left([e.left, a]) : right(e.right(a));
const uncurry =
  (f: (c: unknown) => Fn) =>
  ([c, a]: Carried): unknown =>
    f(c)(a);

function laws({ select, map, pure, keepRight }: Module, { a, f, fa, ff, of }: Given): Law[] {
  const e = either(a, a);
  const fe = of(e);
  return [
    law("identity", "select(fe, pure((a) => a)) = map(fe, the value of either case)", { fe }, ({ fe }) => [
      select(fe, pure(identity)),
      map(fe, resolve(identity)),
    ]),
    law(
      "distributivity",
      "select(pure(e), keepRight(u, v)) = keepRight(select(pure(e), u), select(pure(e), v))",
      { e, u: ff, v: ff },
      ({ e, u, v }) => [select(pure(e), keepRight(u, v)), keepRight(select(pure(e), u), select(pure(e), v))],
    ),
    law(
      "associativity",
      "select(u, select(v, w)) = select(select(map(u, mapRight(right)), map(v, carry)), map(w, uncurry))",
      { u: fe, v: of(either(a, f)), w: of(functionTo(f)) },
      ({ u, v, w }) => [
        select(u, select(v, w)),
        select(select(map(u, mapRight(right)), map(v, carry)), map(w, uncurry)),
      ],
    ),
    law(
      "mapping the answer",
      "map(select(fe, ff), f) = select(map(fe, mapRight(f)), map(ff, (g) => flow(g, f)))",
      { fe, ff, f },
      ({ fe, ff, f }) => [map(select(fe, ff), f), select(map(fe, mapRight(f)), map(ff, after(f)))],
    ),
    law(
      "mapping the Left",
      "select(map(fe, mapLeft(f)), ff) = select(fe, map(ff, (g) => flow(f, g)))",
      { fe, ff, f },
      ({ fe, ff, f }) => [select(map(fe, mapLeft(f)), ff), select(fe, map(ff, before(f)))],
    ),
    law(
      "mapping the function",
      "select(fe, map(fa, f)) = select(map(fe, mapLeft((b) => (a) => f(a)(b))), map(fa, (a) => (g) => g(a)))",
      { fe, fa, f: functionTo(f) },
      ({ fe, fa, f }) => [
        select(fe, map(fa, f)),
        select(
          map(
            fe,
            mapLeft(
              (b): Fn =>
                (a) =>
                  f(a)(b),
            ),
          ),
          map(fa, passTo),
        ),
      ],
    ),
    law(
      "a pure function",
      "select(fe, pure(f)) = map(fe, f of a Left, or the value of a Right)",
      { fe, f },
      ({ fe, f }) => [select(fe, pure(f)), map(fe, resolve(f))],
    ),
  ];
}

function rigidLaws({ select, map, apply, keepRight }: Module, { a, fa, ff, of }: Given): Law[] {
  return [
    law(
      "apply is select",
      "apply(ff, fa) = select(map(ff, left), map(fa, (a) => (f) => f(a)))",
      { ff, fa },
      ({ ff, fa }) => [apply(ff, fa), select(map(ff, left), map(fa, passTo))],
    ),
    law(
      "interchange",
      "keepRight(fa, select(fe, ff)) = select(keepRight(fa, fe), ff)",
      { fa, fe: of(either(a, a)), ff },
      ({ fa, fe, ff }) => [keepRight(fa, select(fe, ff)), select(keepRight(fa, fe), ff)],
    ),
  ];
}

/** Only a loop that stops can be compared, so the action is made to give false. */
function loopLaws(M: Module & Partial<Selective.Loop<SubjectF>>, { fa }: Given): Law[] {
  const { whileTrue, replace, asVoid } = M;
  if (!whileTrue) return [];
  return [
    law("a loop stops at false", "whileTrue(replace(fa, false)) = asVoid(fa)", { fa }, ({ fa }) => [
      whileTrue(replace(fa, false)),
      asVoid(fa),
    ]),
  ];
}

/** A use of `exists` or `forAll`. The search goes on past an item for which the test gives `onward`. */
function searching(given: Given, member: "exists" | "forAll", onward: boolean): Use {
  const inputs = { items: itemsOf(given), f: functionTo(given.of(fc.boolean())) };
  return deeply(
    given,
    (M: Module, size) => M[member](upTo(size), (n) => M.pure(n === size - 1 ? !onward : onward)),
    use(`${member}(items, f, or pure(${onward}) from 100 up)`, inputs, (M: Module, { items, f }) =>
      M[member](items, (item) => (isFiller(item) ? M.pure(onward) : f(item))),
    ),
  );
}

export const suite: Suite<Module, Given & { readonly rigid: boolean }> = {
  name: "Selective",
  parents: [applicative],
  laws: (M, given) => [
    ...laws(M, given),
    ...onlyIf(given.rigid, ...rigidLaws(M, given)),
    ...loopLaws(M, given),
  ],
  members: (given) => {
    const { a, fa, ff, k, of } = given;
    const fe = of(either(a, a));
    const test = of(fc.boolean());
    return {
      select: call({ fe, ff }),
      branch: call({ fe, onLeft: ff, onRight: ff }),
      ifElse: call({ test, onTrue: fa, onFalse: fa }),
      bindBool: call({ test, f: k }),
      when: call({ test, action: fa }),
      or: call({ fa: test, fb: test }),
      and: call({ fa: test, fb: test }),
      exists: searching(given, "exists", false),
      forAll: searching(given, "forAll", true),
      "<*?": call({ fe, ff }),
      "<||>": call({ fa: test, fb: test }),
      "<&&>": call({ fa: test, fb: test }),
    };
  },
};

function build(core: Module): Module {
  return Make.Selective.overApplicativeViaSelect(Make.Applicative.viaPureAndApply<SubjectF>(core), core);
}

/**
 * The laws of a Selective, and of the Applicative that it is. `rigid: true` adds those that tie `apply` to
 * `select`.
 *
 * @example
 * const laws = Laws.selective(List.Selective, { arbitrary: (value) => fc.array(value, { maxLength: 3 }), rigid: true });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function selective<F extends HKT, E = unknown, R = unknown>(
  M: Selective<F>,
  options: SelectiveOptions<NoInfer<F>, E, R>,
): Law[] {
  const given = givenBy(nameOf(suite), options);
  const { rigid = false } = options;
  demand(nameOf(suite), "rigid", oneOf(true, false), rigid);
  return lawsOf(suite, { core: ["pure", "apply", "select"], build }, M, { ...given, rigid });
}
