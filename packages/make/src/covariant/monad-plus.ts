import type { HKT, MonadPlus } from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";
import { untilNone } from "../sequencing/loops.js";
import * as Alternative from "./alternative.js";
import * as Bind from "./bind.js";
import * as Monad from "./monad.js";

type Module<F extends HKT> = MonadPlus.Core<F> & MonadPlus<F>["Operation"];

function prepend<A>(first: A, rest: readonly A[]): [A, ...A[]] {
  return [first, ...rest];
}

function operation<F extends HKT>(M: Module<F>): MonadPlus<F>["Operation"] {
  /** `m`, and then what `rest` gives, merged. Unlike `lift2`, this cannot be made to run them side by side. */
  const inTurn: MonadPlus.Core<F>["lift2"] = (m, rest, f) => M.bind(m, (a) => M.map(rest, (b) => f(a, b)));
  return {
    ...Monad.operation(M),
    ...Alternative.operation(M),
    filter: (m, f) => M.bind(m, (a) => (f(a) ? M.pure(a) : M.neutral)),
    optional: (m) =>
      M.combine(
        M.map(m, (value) => ({ _tag: "Some", value }) as const),
        M.pure({ _tag: "None" } as const),
      ),
    many: (m) => untilNone(M, M.optional(m)),
    many1: (m) => inTurn(m, M.many(m), prepend),
    sepBy: (m, separator) =>
      M.map(M.optional(M.sepBy1(m, separator)), (found) => (found._tag === "Some" ? found.value : [])),
    sepBy1: (m, separator) => inTurn(m, M.many(M.bind(separator, () => m)), prepend),
    chainLeft: (m, operator) =>
      inTurn(m, M.many(inTurn(operator, m, (f, right) => ({ f, right }))), (first, rest) =>
        rest.reduce((left, { f, right }) => f(left, right), first),
      ),
  };
}

function infix<F extends HKT>(M: Module<F>): MonadPlus.Infix<F> {
  return { ...Bind.infix(M), ...Alternative.infix(M) };
}

export const definition: DefinitionOf<MonadPlus<HKT>> = {
  name: "MonadPlus",
  parents: [Monad.definition, Alternative.definition],
  cores: {
    viaBind: ["pure", "bind", "combine", "neutral"],
    viaMapAndJoin: ["pure", "map", "join", "combine", "neutral"],
    viaKleisliComposition: ["pure", "composeLeftToRight", "combine", "neutral"],
  },
  derive: { Core: Monad.core, Operation: operation, Infix: infix, Syntax: Monad.syntax },
  follows: { many: "optional", many1: "many", sepBy1: "many", sepBy: "sepBy1", chainLeft: "many" },
  Operation: {
    filter: ["m", "f"],
    optional: ["m"],
    many: ["m"],
    many1: ["m"],
    sepBy: ["m", "separator"],
    sepBy1: ["m", "separator"],
    chainLeft: ["m", "operator"],
  },
  optional: ["optional", "many", "many1", "sepBy", "sepBy1", "chainLeft"],
};
