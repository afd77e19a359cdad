import type { HKT, Specs } from "preface";
import type { DefinitionOf } from "../../../packages/make/src/mechanism/definition.js";

// The parameters that a definition declares are held to its spec.
type Declared = DefinitionOf<Specs.Monad<HKT>>;
const rest = { name: "Monad", parents: [], cores: {}, derive: {} };

export const right: Declared = { ...rest, Operation: { tailRec: ["seed", "f"] }, Syntax: { all: ["shape"], Do: "value" } };
// @ts-expect-error too few
export const tooFew: Declared = { ...rest, Operation: { tailRec: ["f"] } };
// @ts-expect-error too many
export const tooMany: Declared = { ...rest, Operation: { tailRec: ["seed", "f", "g"] } };
// @ts-expect-error it belongs to the Core
export const misplaced: Declared = { ...rest, Operation: { bind: ["m", "f"] } };
// @ts-expect-error it is no function
export const called: Declared = { ...rest, Syntax: { Do: [] } };
// @ts-expect-error it is a function
export const uncalled: Declared = { ...rest, Syntax: { all: "value" } };
