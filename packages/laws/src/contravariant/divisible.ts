import * as Make from "@preface/make";
import type { Divisible, HKT, Pair } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Suite, use } from "../runner/suite.js";
import { suite as contravariant } from "./contravariant.js";
import { type ContravariantOptions, contravariantLaws, type Given } from "./given.js";

type Module = Divisible<SubjectF>;

const twice = (x: unknown): Pair<unknown, unknown> => [x, x];

export const suite: Suite<Module, Given> = {
  name: "Divisible",
  parents: [contravariant],
  laws: ({ contramap, divide, conquer }, { c, f: g, split: f }) => [
    law("left identity", "divide(conquer, c, twice) = c", { c }, ({ c }) => [divide(conquer, c, twice), c]),
    law("right identity", "divide(c, conquer, twice) = c", { c }, ({ c }) => [divide(c, conquer, twice), c]),
    law(
      "the first part alone",
      "divide(c, conquer, f) = contramap(c, (x) => f(x)[0])",
      { c, f },
      ({ c, f }) => [divide(c, conquer, f), contramap(c, (x) => f(x)[0])],
    ),
    law(
      "the second part alone",
      "divide(conquer, c, f) = contramap(c, (x) => f(x)[1])",
      { c, f },
      ({ c, f }) => [divide(conquer, c, f), contramap(c, (x) => f(x)[1])],
    ),
    law(
      "associativity",
      "divide(divide(c, d, twice), e, twice) = divide(c, divide(d, e, twice), twice)",
      { c, d: c, e: c },
      ({ c, d, e }) => [divide(divide(c, d, twice), e, twice), divide(c, divide(d, e, twice), twice)],
    ),
    law(
      "naturality in the parts",
      "divide(contramap(c, g), contramap(d, h), f) = divide(c, d, (x) => [g(f(x)[0]), h(f(x)[1])])",
      { c, d: c, f, g, h: g },
      ({ c, d, f, g, h }) => [
        divide(contramap(c, g), contramap(d, h), f),
        divide(c, d, (x) => [g(f(x)[0]), h(f(x)[1])]),
      ],
    ),
    law(
      "naturality in the whole",
      "contramap(divide(c, d, f), g) = divide(c, d, (x) => f(g(x)))",
      { c, d: c, f, g },
      ({ c, d, f, g }) => [contramap(divide(c, d, f), g), divide(c, d, (x) => f(g(x)))],
    ),
  ],
  members: ({ c, split: f }) => ({
    divide: call({ c, d: c, f }),
    conquer: call(),
    conquered: call(),
    feedLeft: call({ c, d: c }),
    feedRight: call({ c, d: c }),
    ">*": call({ c, d: c }),
    "*<": call({ c, d: c }),
    // A consumer of pairs cannot take the inputs that `observe` chooses, so `f` makes pairs of them.
    divided: use("contramap(divided(c, d), f)", { c, d: c, f }, (M: Module, { c, d, f }) =>
      M.contramap(M.divided(c, d), f),
    ),
    ">*<": use("contramap(c >*< d, f)", { c, d: c, f }, (M: Module, { c, d, f }) =>
      M.contramap(M[">*<"](c, d), f),
    ),
  }),
};

/**
 * The laws of a Divisible, and of the Contravariant that it is.
 *
 * @example
 * const laws = Laws.divisible(Predicate.Divisible, {
 *   arbitrary: () => fc.func(fc.boolean()),
 *   observe: (test) => [0, 1, "a", null].map((input) => test(input)),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function divisible<F extends HKT, A = unknown, E = unknown>(
  M: Divisible<F>,
  options: ContravariantOptions<NoInfer<F>, A, E>,
): Law[] {
  const build = Make.Divisible.viaDivideAndConquer<SubjectF>;
  return contravariantLaws(suite, { core: ["divide", "conquer"], build }, M, options);
}
