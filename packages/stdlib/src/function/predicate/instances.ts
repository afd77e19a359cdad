import * as Make from "@preface/make";
import { aPair } from "@preface/make/internal/arguments";
import type * as Specs from "@preface/specs";
import { demandConsumers, giving } from "../../internal/relations/checks.js";
import { anEither } from "../../internal/success-or-failure/checks.js";
import { contramap, type PredicateF, tautology } from "./predicate.js";

/** Predicates for parts and for cases: both parts must pass, and each case has its own test. */
export const Decidable: Specs.Decidable<PredicateF> =
  /* @__PURE__ */ Make.Decidable.viaContramapAndDivideAndConquer<PredicateF>({
    contramap,
    conquer: tautology,
    lose: (f) => (a) => f(a),
    divide: (c, d, f) => {
      demandConsumers("Predicate.divide", c, d);
      const split = giving("Predicate.divide", aPair, f);
      return (a) => {
        const [x, y] = split(a);
        return c(x) && d(y);
      };
    },
    choose: (c, d, f) => {
      demandConsumers("Predicate.choose", c, d);
      const classify = giving("Predicate.choose", anEither, f);
      return (a) => {
        const either = classify(a);
        return either._tag === "Left" ? c(either.left) : d(either.right);
      };
    },
  });

/** `Predicate.Decidable`, seen as a Divisible. */
export const Divisible: Specs.Divisible<PredicateF> = Decidable;

/** `Predicate.Decidable`, seen as a Contravariant. */
export const Contravariant: Specs.Contravariant<PredicateF> = Decidable;

/** Moves a predicate to another type. Of the two conversions, only `from` is called. */
export const Invariant: Specs.Invariant<PredicateF, "R"> =
  /* @__PURE__ */ Make.Invariant.fromContravariant(Decidable);
