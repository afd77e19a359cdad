import type { Monoid, NonEmptyList } from "@preface/specs";
import { builder, demandModule } from "../mechanism/builders.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import * as Semigroup from "./semigroup.js";

function isNonEmpty<A>(items: readonly A[]): items is NonEmptyList<A> {
  return items.length > 0;
}

export function operation<A>(M: Monoid.Core<A> & Monoid.Operation<A>): Monoid.Operation<A> {
  return {
    ...Semigroup.operation(M),
    times: (a, n) => {
      const repeated = M.timesNonEmpty(a, n);
      return repeated._tag === "Some" ? repeated.value : M.neutral;
    },
    reduce: (items) => (isNonEmpty(items) ? M.reduceNonEmpty(items) : M.neutral),
  };
}

export const definition: DefinitionOf<Monoid<unknown>> = {
  name: "Monoid",
  parents: [Semigroup.definition],
  cores: { viaCombineAndNeutral: ["combine", "neutral"] },
  derive: { Operation: operation, Infix: Semigroup.infix },
  Core: { neutral: "value" },
  Operation: { times: ["a", "n"], reduce: ["items"] },
};

/** The `reduce` of a monoid that a user gave to `where`, who may have given its Core alone. */
export function reducerOf<A>(where: string, monoid: Monoid.Core<A>): Monoid.Operation<A>["reduce"] {
  demandModule(where, definition, monoid);
  return builder<(core: Monoid.Core<A>) => Monoid<A>>(definition, "viaCombineAndNeutral")(monoid).Operation
    .reduce;
}
