export * from "./branch.js";
export * from "./items.js";
export * from "./observe.js";
export * from "./pipe.js";
export type { Settled } from "./settled.js";
export * from "./tuples.js";
export * from "./wrap.js";
