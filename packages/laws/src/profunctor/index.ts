export { type BifunctorOptions, bifunctor } from "./bifunctor.js";
