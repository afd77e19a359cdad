import * as Make from "@preface/make";
import { aModule, type Check, demand } from "@preface/make/internal/arguments";
import type * as Specs from "@preface/specs";
import { hasTag } from "../../internal/success-or-failure/outcome.js";

/** Stands in for a step that would give an `A`. It holds no `A`: only a summary `M` of what the step would do. */
export interface Approximation<A, M> {
  readonly _tag: "Approximation";
  readonly summary: M;
  /** For the compiler alone: it never exists at run time. */
  readonly "~value"?: readonly [A];
}

/** Approximation with summaries of type `M`, for `Make` and `Kind`. */
export interface ApproximationF<M> extends Specs.HKT {
  readonly type: Approximation<this["A"], M>;
}

/** What `over` and `under` give. */
export interface Module<M> extends Specs.Selective<ApproximationF<M>> {
  /**
   * A step with this summary. It holds no value, so it can stand in for a step of any type.
   *
   * @example
   * Approximation.over(Monoids.sum).approximation(3).summary; // => 3
   */
  approximation<A = never>(summary: M): Approximation<A, M>;
  /**
   * The summary of all the steps that were counted, in written order.
   *
   * @example
   * const Cost = Approximation.over(Monoids.sum);
   * Cost.get(Cost.all([Cost.approximation(3), Cost.approximation(4)])); // => 7
   */
  get(step: Approximation<unknown, M>): M;
  readonly Functor: Specs.Functor<ApproximationF<M>>;
  readonly Apply: Specs.Apply<ApproximationF<M>>;
  readonly Applicative: Specs.Applicative<ApproximationF<M>>;
  readonly Selective: Specs.Selective<ApproximationF<M>>;
}

const anApproximation: Check = {
  expected: "an Approximation",
  accepts: (step) => hasTag(step, "Approximation"),
};

/** The two differ only in `choose`: the summary of a condition and of the step that it may skip. */
function build<M>(
  where: string,
  monoid: Specs.Monoid.Core<M>,
  choose: (condition: M, skippable: M) => M,
): Module<M> {
  demand(where, "monoid", aModule("a Monoid", "combine", "neutral"), monoid);
  const approximation = (summary: M): Approximation<never, M> => ({ _tag: "Approximation", summary });
  const summaryOf = (name: string, step: Approximation<unknown, M>): M => {
    demand(`Approximation.${name}`, "a step", anApproximation, step);
    return step.summary;
  };
  const applicative = Make.Applicative.viaPureAndLift2<ApproximationF<M>>({
    pure: () => approximation(monoid.neutral),
    map: (fa) => approximation(summaryOf("map", fa)),
    lift2: (fa, fb) => approximation(monoid.combine(summaryOf("lift2", fa), summaryOf("lift2", fb))),
  });
  const Selective = Make.Selective.overApplicativeViaSelect<ApproximationF<M>>(applicative, {
    select: (fe, ff) => approximation(choose(summaryOf("select", fe), summaryOf("select", ff))),
  });
  const instances = { Functor: Selective, Apply: Selective, Applicative: Selective, Selective };
  return { ...Selective, ...instances, approximation, get: (step) => summaryOf("get", step) };
}

/**
 * Sums up every step that might run, without running any: both branches of each condition count.
 *
 * @example
 * const Might = Approximation.over(List.Monoid<string>());
 * const step = (name: string) => Might.approximation([name]);
 * Might.get(Might.ifElse(step("test"), step("deploy"), step("alert"))); // => ["test", "deploy", "alert"]
 */
export function over<M>(monoid: Specs.Monoid.Core<M>): Module<M> {
  return build("Approximation.over", monoid, (condition, skippable) => monoid.combine(condition, skippable));
}

/**
 * Sums up only the steps that are sure to run, without running any: neither branch of a condition counts.
 *
 * @example
 * const Must = Approximation.under(List.Monoid<string>());
 * const step = (name: string) => Must.approximation([name]);
 * Must.get(Must.ifElse(step("test"), step("deploy"), step("alert"))); // => ["test"]
 */
export function under<M>(monoid: Specs.Monoid.Core<M>): Module<M> {
  return build("Approximation.under", monoid, (condition) => condition);
}
