export * from "./arrange.js";
export * from "./core.js";
export { append, enumerate, padEnd, padStart, prepend, range, zip } from "./grow.js";
export * from "./instances.js";
export * from "./leave.js";
export * from "./search.js";
export { filter, filterMap, intersectBy, partition, reject, unique, uniqueBy } from "./select.js";
export * from "./slice.js";
export * from "./steps.js";
