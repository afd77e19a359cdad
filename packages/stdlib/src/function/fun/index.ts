export { flow } from "./flow.js";
export { identity } from "./identity.js";
export * from "./instances.js";
export { pipe } from "./pipe.js";
