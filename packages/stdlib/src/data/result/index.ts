export type { Failure, Ok, Result } from "@preface/specs";
export { error, isError, isOk, isResult, ok, pure, type ResultF } from "./cases.js";
export * from "./core.js";
export * from "./enter.js";
export * from "./instances.js";
export * from "./leave.js";
export * from "./recover.js";
export * from "./steps.js";
