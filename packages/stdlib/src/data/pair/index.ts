export * from "./core.js";
export * from "./equals-and-show.js";
export * from "./instances.js";
