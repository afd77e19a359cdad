import * as Make from "@preface/make";
import { aFunction, demand } from "@preface/make/internal/arguments";
import { applyPair, halves } from "@preface/make/internal/derivations";
import { left, right, route } from "@preface/make/internal/values";
import type * as Specs from "@preface/specs";
import type { HKT } from "@preface/specs";
import { identity } from "./identity.js";

/** A function of one argument. */
export type Fun<In, Out> = (input: In) => Out;

/** Functions, for `Make` and `Kind`. The argument is the slot `R`, and the result is `A`. */
export interface FunF extends HKT {
  readonly type: Fun<this["R"], this["A"]>;
}

/** Refuses a wrong step where it is passed: by the time that it is called, that place is hard to find. */
function demandSteps(where: string, ...steps: unknown[]): void {
  for (const step of steps) demand(where, "each step", aFunction, step);
}

function fst<In, Out, Other>(p: Fun<In, Out>): Fun<Specs.Pair<In, Other>, Specs.Pair<Out, Other>> {
  demandSteps("Fun.fst", p);
  return (pair) => [p(halves("Fun.fst", pair)[0]), pair[1]];
}

function onLeft<In, Out, Other>(p: Fun<In, Out>): Fun<Specs.Either<In, Other>, Specs.Either<Out, Other>> {
  demandSteps("Fun.left", p);
  return (either) => route("Fun.left", either, (input) => left(p(input)), right);
}

/** Adapts a function's argument and its result. */
export const Profunctor: Specs.Profunctor<FunF> = /* @__PURE__ */ Make.Profunctor.viaDimap<FunF>({
  dimap: (p, pre, post) => {
    demandSteps("Fun.dimap", p);
    return (input) => post(p(pre(input)));
  },
});

/** Runs a function on one half of a pair. */
export const Strong: Specs.Strong<FunF> = /* @__PURE__ */ Make.Strong.overProfunctorViaFst<FunF>(Profunctor, {
  fst,
});

/** Runs a function on one case of an Either. */
export const Choice: Specs.Choice<FunF> = /* @__PURE__ */ Make.Choice.overProfunctorViaLeft<FunF>(
  Profunctor,
  {
    left: onLeft,
  },
);

/** Runs a function on whatever another function gives. */
export const Closed: Specs.Closed<FunF> = /* @__PURE__ */ Make.Closed.overProfunctorViaClosed<FunF>(
  Profunctor,
  {
    closed: (p) => {
      demandSteps("Fun.closed", p);
      return (f) => {
        demand("Fun.closed", "the input", aFunction, f);
        return (x) => p(f(x));
      };
    },
  },
);

/** Joins functions end to end. */
export const Category: Specs.Category<FunF> = /* @__PURE__ */ Make.Category.viaIdAndCompose<FunF>({
  id: () => identity,
  compose: (p, q) => {
    demandSteps("Fun.Category.compose", p, q);
    return (input) => p(q(input));
  },
});

/** `Fun.Category`, seen as a Semigroupoid. */
export const Semigroupoid: Specs.Semigroupoid<FunF> = Category;

/** Wires functions side by side, as well as end to end. */
export const Arrow: Specs.Arrow<FunF> = /* @__PURE__ */ Make.Arrow.overCategoryAndViaArrowAndFst<FunF>(
  Category,
  {
    // The wrapper keeps the index from `f` when the step is handed to an array's `map`.
    arrow: (f) => (input) => f(input),
    fst,
    split: (p, q) => {
      demandSteps("Fun.split", p, q);
      return (pair) => [p(halves("Fun.split", pair)[0]), q(pair[1])];
    },
  },
);

/** `Fun.Arrow`, with branches. */
export const ArrowChoice: Specs.ArrowChoice<FunF> =
  /* @__PURE__ */ Make.ArrowChoice.overArrowWithLeftAndChoose<FunF>(Arrow, {
    left: onLeft,
    choose: (p, q) => {
      demandSteps("Fun.choose", p, q);
      return (either) =>
        route(
          "Fun.choose",
          either,
          (input) => left(p(input)),
          (input) => right(q(input)),
        );
    },
  });

/** `Fun.Arrow`, with a step that calls a function which arrives as data. */
export const ArrowApply: Specs.ArrowApply<FunF> = /* @__PURE__ */ Make.ArrowApply.overArrow<FunF>(Arrow, {
  apply: () => (pair) => applyPair("Fun.ArrowApply.apply", pair),
});
