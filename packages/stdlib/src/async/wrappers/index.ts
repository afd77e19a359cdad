export { TimeoutError } from "../../internal/scheduling/errors.js";
export * from "./batch.js";
export * from "./errors.js";
export * from "./limit.js";
export { type LockOptions, lock, type Mutex, mutex } from "./lock.js";
export * from "./lock-with.js";
export * from "./retry.js";
export * from "./timeout.js";
export type { CancelOptions, Wrap, WrapFor, Wrapped } from "./wrapper.js";
