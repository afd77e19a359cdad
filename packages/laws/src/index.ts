export * from "./algebra/index.js";
export * from "./arrow/index.js";
export * from "./capability/index.js";
export * from "./contravariant/index.js";
export * from "./covariant/index.js";
export * from "./profunctor/index.js";
export { assert, type CheckOptions, check } from "./runner/check.js";
export { type Inputs, type Law, law } from "./runner/law.js";
export type { Counterexample, LawResult, Report } from "./runner/report.js";
