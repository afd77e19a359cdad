export * from "./core.js";
export * from "./instances.js";
export * from "./leave.js";
