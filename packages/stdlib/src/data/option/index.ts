export type { None, Option, Some } from "@preface/specs";
export { isNone, isOption, isSome, none, type OptionF, pure, some } from "./cases.js";
export * from "./chain.js";
export * from "./core.js";
export * from "./from.js";
export * from "./instances.js";
export * from "./recover.js";
export * from "./to.js";
