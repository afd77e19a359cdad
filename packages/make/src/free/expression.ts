import type { Applicative, Apply, Functor, HKT, Selective } from "@preface/specs";
import { viaLift2 } from "../covariant/applicative.js";
import { hole, type Plan, type PlanF, planCore } from "../covariant/plan.js";
import { viaSelect } from "../covariant/selective.js";
import { type Check, demand } from "../mechanism/checks.js";
import { typed } from "../program/nodes.js";

/**
 * A program whose steps are all written down before any runs. The free applicative and the two free selectives
 * are this one type, each behind a signature of its own: a plan whose holes are instructions or choices.
 */
export type Expression = Plan<unknown>;

/** What a hole of an expression holds. A choice is a `select` that waits for a target. */
export type Part =
  | { readonly _tag: "Instruction"; readonly instruction: unknown }
  | { readonly _tag: "Choice"; readonly condition: Expression; readonly handler: Expression };

export const anExpression: Check = {
  expected: "a program of this free structure",
  accepts: (value) => ["Pure", "Hole", "Merge"].includes(Object(value)._tag),
};

export function promote(instruction: unknown): Expression {
  return hole({ _tag: "Instruction", instruction } satisfies Part);
}

function checked<A>(where: string, plan: Plan<A>): Plan<A> {
  demand(where, "each step", anExpression, plan);
  return plan;
}

/** An Applicative's members flat, and its instances by name. */
export interface Independent<F extends HKT> extends Applicative<F> {
  readonly Functor: Functor<F>;
  readonly Apply: Apply<F>;
  readonly Applicative: Applicative<F>;
}

/** A Selective's members flat, and its instances by name. */
export interface Branching<F extends HKT> extends Selective<F> {
  readonly Functor: Functor<F>;
  readonly Apply: Apply<F>;
  readonly Applicative: Applicative<F>;
  readonly Selective: Selective<F>;
}

/** The applicative of expressions, typed as that of `F`. `name` is for error messages. */
export function independent<F extends HKT>(name: string): Independent<F> {
  const A = viaLift2<PlanF>({
    pure: planCore.pure,
    lift2: (fa, fb, f) => planCore.lift2(checked(name, fa), checked(name, fb), f),
  });
  return typed({ ...A, Functor: A, Apply: A, Applicative: A });
}

/** The selective of expressions, typed as that of `F`. `name` is for error messages. */
export function branching<F extends HKT>(name: string): Branching<F> {
  const S = viaSelect<PlanF>(independent<PlanF>(name), {
    select: (fe, ff) =>
      hole({ _tag: "Choice", condition: checked(name, fe), handler: checked(name, ff) } satisfies Part),
  });
  return typed({ ...S, Functor: S, Apply: S, Applicative: S, Selective: S });
}
