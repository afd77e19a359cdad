export type { Monoid } from "./monoid.js";
export type { Semigroup } from "./semigroup.js";
