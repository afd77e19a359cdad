export { type MonadErrorOptions, monadError } from "./monad-error.js";
export { type MonadReaderOptions, monadReader } from "./monad-reader.js";
export { type MonadStateOptions, monadState } from "./monad-state.js";
export { type MonadWriterOptions, monadWriter } from "./monad-writer.js";
