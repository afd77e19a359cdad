export * as Monoid from "./builders/monoid.js";
export * as Semigroup from "./builders/semigroup.js";
