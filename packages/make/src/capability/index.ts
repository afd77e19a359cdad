export * as MonadError from "./builders/monad-error.js";
export * as MonadReader from "./builders/monad-reader.js";
export * as MonadState from "./builders/monad-state.js";
export * as MonadWriter from "./builders/monad-writer.js";
