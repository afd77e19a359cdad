export type { Applicative } from "./applicative.js";
export type { Apply } from "./apply.js";
export type { Bind } from "./bind.js";
export type { Foldable } from "./foldable.js";
export type { Functor } from "./functor.js";
export type { Monad } from "./monad.js";
export type { Traversable } from "./traversable.js";
