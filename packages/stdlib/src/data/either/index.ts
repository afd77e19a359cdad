export type { Either, Left, Right } from "@preface/specs";
export { type EitherF, isEither, isLeft, isRight, left, pure, right } from "./cases.js";
export * from "./chain.js";
export * from "./core.js";
export * from "./from.js";
export * from "./instances.js";
export * from "./recover.js";
export * from "./to.js";
