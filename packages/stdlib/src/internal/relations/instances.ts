import * as Make from "@preface/make";
import { aPair } from "@preface/make/internal/arguments";
import type { Decidable, HKT, Monoid } from "@preface/specs";
import { anEither } from "../success-or-failure/checks.js";
import { demandConsumers, giving } from "./checks.js";
import type { Relation } from "./relation.js";

interface RelationF<V> extends HKT {
  readonly type: Relation<this["R"], V>;
}

/** What tells one kind of relation from another. */
export interface Verdicts<V> {
  readonly name: string;
  /** The verdict on two values that the relation cannot tell apart. */
  readonly tie: V;
  readonly isTie: (verdict: V) => boolean;
  /** The verdict on a Left and then a Right. */
  readonly leftFirst: V;
  /** The verdict on a Right and then a Left. */
  readonly rightFirst: V;
}

/** Relations on parts and on cases: a later part only breaks a tie, and different cases never tie. */
export function decidableCore<V>(
  { name, tie, isTie, leftFirst, rightFirst }: Verdicts<V>,
  contramap: Decidable.Core<RelationF<V>>["contramap"],
): Omit<Decidable.Core<RelationF<V>>, "~hkt"> {
  return {
    contramap,
    conquer: () => tie,
    lose: (f) => (a) => f(a),
    divide: (c, d, f) => {
      demandConsumers(`${name}.divide`, c, d);
      const split = giving(`${name}.divide`, aPair, f);
      return (a, b) => {
        const [x, y] = [split(a), split(b)];
        const verdict = c(x[0], y[0]);
        return isTie(verdict) ? d(x[1], y[1]) : verdict;
      };
    },
    choose: (c, d, f) => {
      demandConsumers(`${name}.choose`, c, d);
      const classify = giving(`${name}.choose`, anEither, f);
      return (a, b) => {
        const [x, y] = [classify(a), classify(b)];
        if (x._tag === "Left") return y._tag === "Left" ? c(x.left, y.left) : leftFirst;
        return y._tag === "Right" ? d(x.right, y.right) : rightFirst;
      };
    },
  };
}

/** Relations on one type: the second is asked only when the first finds a tie. */
export function tieBreaking<A, V>({ name, tie, isTie }: Verdicts<V>): Monoid<Relation<A, V>> {
  return Make.Monoid.viaCombineAndNeutral<Relation<A, V>>({
    neutral: () => tie,
    combine: (c, d) => {
      demandConsumers(`${name}.Monoid().combine`, c, d);
      return (a, b) => {
        const verdict = c(a, b);
        return isTie(verdict) ? d(a, b) : verdict;
      };
    },
  });
}
