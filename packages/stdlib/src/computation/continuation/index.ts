export { type Continuation, type ContinuationF, type Module, over } from "./continuation.js";
