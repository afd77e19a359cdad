export * as MonadError from "../builders/capability/monad-error.js";
export * as MonadReader from "../builders/capability/monad-reader.js";
export * as MonadState from "../builders/capability/monad-state.js";
export * as MonadWriter from "../builders/capability/monad-writer.js";
