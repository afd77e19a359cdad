export * as Contravariant from "../builders/contravariant/contravariant.js";
export * as Decidable from "../builders/contravariant/decidable.js";
export * as Divisible from "../builders/contravariant/divisible.js";
export * as Invariant from "../builders/contravariant/invariant.js";
