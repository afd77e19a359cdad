export * from "./chain.js";
export { append, bind, concat, cons, empty, flatMap, join, map, pure, type Seq, type SeqF } from "./core.js";
export * from "./from.js";
export * from "./instances.js";
export * from "./select.js";
export * from "./to.js";
