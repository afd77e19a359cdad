export { contravariant } from "./contravariant.js";
export { decidable } from "./decidable.js";
export { divisible } from "./divisible.js";
export type { ContravariantOptions } from "./given.js";
export { type InvariantOptions, invariant } from "./invariant.js";
