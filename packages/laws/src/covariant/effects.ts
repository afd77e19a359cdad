import * as Make from "@preface/make";
import type { HKT, Monad } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { named } from "../runner/show.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import type { View } from "../runner/suite.js";
import { Logged } from "./logged.js";

/** A step, said in a way that suits every effect: each takes what it can express. */
export interface Recipe {
  readonly log: string;
  readonly value: unknown;
  /** A second value, for the effect that has many. */
  readonly others: readonly unknown[];
  readonly fails: boolean;
}

/** What a step gave: its log, and each of its values. */
export interface Result {
  readonly log: string;
  readonly values: readonly unknown[];
}

/** An effect that traversals are tried with. */
export interface Effect {
  readonly G: Monad<SubjectF>;
  readonly step: (recipe: Recipe) => Subject;
  readonly run: (step: Subject) => Result;
}

function effect<F extends HKT, T>(
  name: string,
  G: Monad<F>,
  step: (recipe: Recipe) => T,
  run: (step: T) => Result,
): Effect {
  // From here on the effect's type goes by the stand-in.
  return named(name, { G, step, run } as unknown as Effect);
}

type Failing<A> = { readonly log: string; readonly values: readonly [] | readonly [A] };
interface FailingF extends HKT {
  readonly type: Failing<this["A"]>;
}
interface ManyF extends HKT {
  readonly type: readonly this["A"][];
}
type Lazy<A> = () => Logged<A>;
interface LazyF extends HKT {
  readonly type: Lazy<this["A"]>;
}

function allEffects(): Effect[] {
  const Failing = Make.Monad.viaPureAndBind<FailingF>({
    pure: (a) => ({ log: "", values: [a] }),
    bind: ({ log, values }, f) => {
      if (values.length === 0) return { log, values };
      const next = f(values[0]);
      return { log: log + next.log, values: next.values };
    },
  });
  // To keep the first few is lawful while no list is empty, and a large structure would have millions.
  const Many = Make.Monad.viaPureAndBind<ManyF>({
    pure: (a) => [a],
    bind: (as, f) => as.flatMap((a) => f(a)).slice(0, 4),
  });
  const Lazy = Make.Monad.viaPureAndBind<LazyF>({
    pure: (a) => () => Logged.pure(a),
    bind: (m, f) => () => Logged.bind(m(), (a) => f(a)()),
  });
  return [
    effect(
      "an effect that logs",
      Logged,
      ({ log, value }) => ({ log, value }),
      ({ log, value }) => ({ log, values: [value] }),
    ),
    effect(
      "an effect that can fail",
      Failing,
      ({ log, value, fails }) => ({ log, values: fails ? [] : [value] }),
      (result) => result,
    ),
    effect(
      "an effect with many values",
      Many,
      ({ value, others }) => [value, ...others],
      (values) => ({ log: "", values }),
    ),
    effect(
      "a lazy effect, run twice",
      Lazy,
      ({ log, value }) =>
        () => ({ log, value }),
      (step) => {
        const [first, second] = [step(), step()];
        return { log: first.log + second.log, values: [first.value, second.value] };
      },
    ),
  ];
}

export const effects: Arbitrary<Effect> = /* @__PURE__ */ fc.noBias(fc.constantFrom(...allEffects()));

export function recipes(value: Arbitrary<unknown>): Arbitrary<Recipe> {
  return fc.record(
    {
      log: fc.constantFrom("a", "b", "c"),
      value,
      others: fc.array(value, { maxLength: 1 }),
      fails: fc.nat(2).map((n) => n === 2),
    },
    { noNullPrototype: true },
  );
}

/** For a `Result` whose values are of the type under test. */
export const insideResult: View = async (result: Result, observe) => {
  const values: unknown[] = [];
  for (const value of result.values) values.push(await observe(value));
  return { ...result, values };
};
