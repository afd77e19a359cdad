export * from "./instances.js";
export * from "./natural.js";
export * from "./order.js";
