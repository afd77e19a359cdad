export * as Contravariant from "./builders/contravariant.js";
export * as Decidable from "./builders/decidable.js";
export * as Divisible from "./builders/divisible.js";
export * as Invariant from "./builders/invariant.js";
