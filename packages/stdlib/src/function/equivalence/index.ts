export * from "./equivalence.js";
export * from "./instances.js";
