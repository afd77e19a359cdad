export { applicative } from "./applicative.js";
export { apply } from "./apply.js";
export { bind } from "./bind.js";
export { foldable } from "./foldable.js";
export { functor } from "./functor.js";
export type { Options } from "./given.js";
export { monad } from "./monad.js";
export { traversable } from "./traversable.js";
