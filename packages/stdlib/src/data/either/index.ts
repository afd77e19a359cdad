export type { Either, Left, Right } from "@preface/specs";
export { type EitherF, isEither, isLeft, isRight, left, pure, right } from "./cases.js";
export * from "./core.js";
export * from "./enter.js";
export * from "./instances.js";
export * from "./leave.js";
export * from "./recover.js";
export * from "./steps.js";
