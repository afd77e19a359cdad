import type { Decidable, HKT } from "@preface/specs";
import { describe } from "../mechanism/checks.js";
import { type DefinitionOf, onEachRead } from "../mechanism/definition.js";
import * as Divisible from "./divisible.js";

function impossible(input: never): never {
  throw new TypeError(`Decidable.lost: no input can reach it, but got ${describe(input)}`);
}

function operation<F extends HKT>(M: Decidable.Core<F>): Decidable.Operation<F> {
  return {
    ...Divisible.operation(M),
    chosen: (c, d) => M.choose(c, d, (either) => either),
    lost: onEachRead(() => M.lose(impossible)),
  };
}

function infix<F extends HKT>(M: Decidable.Supplied<F>): Decidable.Infix<F> {
  return { ...Divisible.infix(M), ">|<": M.chosen };
}

export const definition: DefinitionOf<Decidable<HKT>> = {
  name: "Decidable",
  parents: [Divisible.definition],
  cores: {
    viaDivideAndConquer: ["divide", "conquer", "lose", "choose"],
    viaContramapAndDivideAndConquer: ["contramap", "divide", "conquer", "lose", "choose"],
  },
  derive: { Core: Divisible.core, Operation: operation, Infix: infix },
  Core: { choose: ["c", "d", "f"], lose: ["f"] },
  Operation: { chosen: ["c", "d"], lost: "value" },
  Infix: { ">|<": ["c", "d"] },
};
