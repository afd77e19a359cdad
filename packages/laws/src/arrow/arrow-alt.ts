import * as Make from "@preface/make";
import type { ArrowAlt, HKT, Option } from "@preface/specs";
import { reducing, repeating } from "../algebra/repeats.js";
import { onlyIf } from "../covariant/choice.js";
import { fed, on, type Step, type StepF, type Trial } from "../profunctor/given.js";
import { pairs } from "../profunctor/tensor.js";
import { type Law, law } from "../runner/law.js";
import { call, lawsOf, nameOf, type Suite, type View, viewed } from "../runner/suite.js";
import { suite as arrow, arrowOf } from "./arrow.js";
import { type ArrowPlusOptions, type ClaimsGiven, claimsGivenBy } from "./claims.js";

const insideOption: View = async ({ step, inputs }: Trial<Option<Step>>, observe) =>
  step._tag === "Some" ? { ...step, value: await observe({ step: step.value, inputs }) } : step;

export const suite: Suite<ArrowAlt<StepF>, ClaimsGiven> = {
  name: "ArrowAlt",
  parents: [arrow],
  laws: ({ composeLeftToRight: andThen, arrow, fst, combine }, { a, f, p, claims }) => [
    on(
      a,
      law("associativity", "(p <|> q) <|> r = p <|> (q <|> r)", { p, q: p, r: p }, ({ p, q, r }) => [
        combine(combine(p, q), r),
        combine(p, combine(q, r)),
      ]),
    ),
    on(
      a,
      law(
        "a function before distributes",
        "arrow(f) >>> (p <|> q) = (arrow(f) >>> p) <|> (arrow(f) >>> q)",
        { f, p, q: p },
        ({ f, p, q }) => [
          andThen(arrow(f), combine(p, q)),
          combine(andThen(arrow(f), p), andThen(arrow(f), q)),
        ],
      ),
    ),
    on(
      a,
      law(
        "a function after distributes",
        "(p <|> q) >>> arrow(f) = (p >>> arrow(f)) <|> (q >>> arrow(f))",
        { f, p, q: p },
        ({ f, p, q }) => [
          andThen(combine(p, q), arrow(f)),
          combine(andThen(p, arrow(f)), andThen(q, arrow(f))),
        ],
      ),
    ),
    on(
      pairs.of(a, a),
      law("fst distributes", "fst(p <|> q) = fst(p) <|> fst(q)", { p, q: p }, ({ p, q }) => [
        fst(combine(p, q)),
        combine(fst(p), fst(q)),
      ]),
    ),
    ...onlyIf(
      claims.choice === "leftCatch",
      on(
        a,
        law("left catch", "arrow(f) <|> p = arrow(f)", { f, p }, ({ f, p }) => [
          combine(arrow(f), p),
          arrow(f),
        ]),
      ),
    ),
    ...onlyIf(
      claims.choice === "leftDistribution",
      on(
        a,
        law(
          "left distribution",
          "(p <|> q) >>> r = (p >>> r) <|> (q >>> r)",
          { p, q: p, r: p },
          ({ p, q, r }) => [andThen(combine(p, q), r), combine(andThen(p, r), andThen(q, r))],
        ),
      ),
    ),
    ...onlyIf(
      claims.rightDistribution === true,
      on(
        a,
        law(
          "right distribution",
          "p >>> (q <|> r) = (p >>> q) <|> (p >>> r)",
          { p, q: p, r: p },
          ({ p, q, r }) => [andThen(p, combine(q, r)), combine(andThen(p, q), andThen(p, r))],
        ),
      ),
    ),
  ],
  members: ({ a, p }) => ({
    combine: fed(a, call({ p, q: p })),
    "<|>": fed(a, call({ p, q: p })),
    timesNonEmpty: viewed(insideOption, fed(a, repeating("p", p))),
    reduceNonEmpty: fed(a, reducing(1, p)),
  }),
};

/**
 * The laws of an ArrowAlt, and of the Arrow that it is. The options choose among the laws on which lawful
 * types differ.
 *
 * @example
 * const laws = Laws.arrowAlt(Make.Kleisli.arrowAlt(List.MonadPlus), {
 *   arbitrary: (output, functionTo) => functionTo(fc.array(output, { maxLength: 2 })),
 *   observe: (f, inputs) => inputs.map((input) => f(input)),
 *   choice: "leftDistribution",
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function arrowAlt<F extends HKT, E = unknown>(
  M: ArrowAlt<F>,
  options: ArrowPlusOptions<NoInfer<F>, E>,
): Law[] {
  return lawsOf(
    suite,
    {
      core: ["id", "compose", "arrow", "fst", "combine"],
      build: (core) => Make.ArrowAlt.overArrow(arrowOf(core), core),
    },
    M,
    claimsGivenBy(nameOf(suite), options),
  );
}
