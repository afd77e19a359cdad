// Pieces of the derivations that the flat functions and the laws share.
export { definition as monadReader } from "../capability/monad-reader.js";
export { withField } from "../covariant/functor.js";
export { origins, parts } from "../mechanism/definition.js";
export { applyPair, halves } from "../profunctor/sides.js";
