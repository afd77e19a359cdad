export type { AlgebraOptions } from "./given.js";
export { monoid } from "./monoid.js";
export { semigroup } from "./semigroup.js";
