export { append, bind, concat, cons, empty, flatMap, join, map, pure, type Seq, type SeqF } from "./core.js";
export * from "./enter.js";
export * from "./instances.js";
export * from "./leave.js";
export * from "./select.js";
export * from "./steps.js";
