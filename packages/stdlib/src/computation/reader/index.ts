export * from "./core.js";
export * from "./instances.js";
export * from "./steps.js";
