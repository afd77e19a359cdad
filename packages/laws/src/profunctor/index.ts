export { type BifunctorOptions, bifunctor } from "./bifunctor.js";
export { choice } from "./choice.js";
export { closed } from "./closed.js";
export type { StepOptions } from "./given.js";
export { profunctor } from "./profunctor.js";
export { strong } from "./strong.js";
