export * from "./core.js";
export { Applicative, Apply, Bind, Functor, Invariant, Monad, Selective } from "./instances.js";
export * from "./steps.js";
