export type { Passing, Wrapped } from "../../internal/types/inference.js";
export * from "./combinators.js";
export { compose } from "./compose.js";
export { type Curried, curry, uncurry } from "./curry.js";
export { flow } from "./flow.js";
export { identity } from "./identity.js";
export * from "./instances.js";
export {
  type Forgetting,
  type Memoized,
  type MemoizedGeneric,
  type MemoizeOptions,
  memoize,
  once,
} from "./memoize.js";
export { pipe } from "./pipe.js";
export { tryCatch } from "./try-catch.js";
