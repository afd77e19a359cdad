export type { Failure, Ok, Result } from "@preface/specs";
export { error, isError, isOk, isResult, ok, pure, type ResultF } from "./cases.js";
export * from "./chain.js";
export * from "./core.js";
export * from "./from.js";
export * from "./instances.js";
export * from "./recover.js";
export * from "./to.js";
