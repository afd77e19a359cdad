export * from "./chain.js";
export * from "./core.js";
export * from "./instances.js";
