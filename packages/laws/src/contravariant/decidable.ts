import * as Make from "@preface/make";
import { left, right } from "@preface/make/internal/values";
import type { Decidable, Either, HKT } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite, use } from "../runner/suite.js";
import { suite as divisible } from "./divisible.js";
import { type ContravariantOptions, contravariantLaws, type Given } from "./given.js";

type Module = Decidable<SubjectF>;
type Cases = Either<unknown, unknown>;

function absurd(): never {
  throw new Error("the consumer that `lose` gave was handed an input");
}

function match<B>(either: Cases, onLeft: (x: unknown) => B, onRight: (y: unknown) => B): B {
  return either._tag === "Left" ? onLeft(either.left) : onRight(either.right);
}

/** Sorts by `f`, and its Lefts again by `g`, but groups the three cases to the right. */
function regroup(f: (x: unknown) => Cases, g: (x: unknown) => Cases): (x: unknown) => Either<unknown, Cases> {
  return (x) =>
    match<Either<unknown, Cases>>(
      f(x),
      (y) => match<Either<unknown, Cases>>(g(y), left, (second) => right(left(second))),
      (third) => right(right(third)),
    );
}

const suite: Suite<Module, Given> = {
  name: "Decidable",
  parents: [divisible],
  laws: ({ contramap, choose, lose }, { c, f: g, sort: f }) => [
    law("left identity", "choose(lose(absurd), c, right) = c", { c }, ({ c }) => [
      choose(lose<never>(absurd), c, right),
      c,
    ]),
    law("right identity", "choose(c, lose(absurd), left) = c", { c }, ({ c }) => [
      choose(c, lose<never>(absurd), left),
      c,
    ]),
    law(
      "associativity",
      "choose(choose(c, d, g), e, f) = choose(c, choose(d, e, id), f then g, regrouped)",
      { c, d: c, e: c, f, g: f },
      ({ c, d, e, f, g }) => [
        choose(choose(c, d, g), e, f),
        choose(
          c,
          choose(d, e, (cases: Cases) => cases),
          regroup(f, g),
        ),
      ],
    ),
    law(
      "naturality in the cases",
      "choose(contramap(c, g), contramap(d, h), f) = choose(c, d, (x) => bimap(f(x), g, h))",
      { c, d: c, f, g, h: g },
      ({ c, d, f, g, h }) => [
        choose(contramap(c, g), contramap(d, h), f),
        choose(c, d, (x) =>
          match<Cases>(
            f(x),
            (y) => left(g(y)),
            (z) => right(h(z)),
          ),
        ),
      ],
    ),
    law(
      "naturality in the whole",
      "contramap(choose(c, d, f), g) = choose(c, d, (x) => f(g(x)))",
      { c, d: c, f, g },
      ({ c, d, f, g }) => [contramap(choose(c, d, f), g), choose(c, d, (x) => f(g(x)))],
    ),
  ],
  // These consumers cannot take the inputs that `observe` chooses, so each is tried inside one that can.
  members: ({ c, sort: f }) => ({
    choose: call({ c, d: c, f }),
    chosen: use("contramap(chosen(c, d), f)", { c, d: c, f }, (M: Module, { c, d, f }) =>
      M.contramap(M.chosen(c, d), f),
    ),
    ">|<": use("contramap(c >|< d, f)", { c, d: c, f }, (M: Module, { c, d, f }) =>
      M.contramap(M[">|<"](c, d), f),
    ),
    lost: use("choose(c, lost, left)", { c }, (M: Module, { c }) => M.choose(c, M.lost, left)),
  }),
};

/**
 * The laws of a Decidable, and of the Divisible and the Contravariant that it is.
 *
 * @example
 * const laws = Laws.decidable(Predicate.Decidable, {
 *   arbitrary: () => fc.func(fc.boolean()),
 *   observe: (test) => [0, 1, "a", null].map((input) => test(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function decidable<F extends HKT, A = unknown, E = unknown>(
  M: Decidable<F>,
  options: ContravariantOptions<NoInfer<F>, A, E>,
): Law[] {
  const build = Make.Decidable.viaDivideAndConquer<SubjectF>;
  return contravariantLaws(suite, { core: ["divide", "conquer", "lose", "choose"], build }, M, options);
}
