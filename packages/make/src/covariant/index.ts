export * as Applicative from "./builders/applicative.js";
export * as Apply from "./builders/apply.js";
export * as Bind from "./builders/bind.js";
export * as Foldable from "./builders/foldable.js";
export * as Functor from "./builders/functor.js";
export * as Monad from "./builders/monad.js";
export * as Traversable from "./builders/traversable.js";
