export type { NonEmptyList } from "@preface/specs";
export { foldLeft, foldRight, length } from "../list/core.js";
export { append, prepend } from "../list/grow.js";
export * from "./chain.js";
export * from "./core.js";
export * from "./instances.js";
export * from "./to.js";
