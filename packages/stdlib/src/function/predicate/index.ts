export * from "./guards.js";
export * from "./instances.js";
export * from "./logic.js";
export * from "./predicate.js";
