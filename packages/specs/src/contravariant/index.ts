export type { Contravariant } from "./contravariant.js";
export type { Decidable } from "./decidable.js";
export type { Divisible } from "./divisible.js";
export type { Invariant } from "./invariant.js";
