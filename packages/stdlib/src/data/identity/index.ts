export * from "./comonad.js";
export * from "./core.js";
export * from "./instances.js";
