export type { MonadError } from "./monad-error.js";
export type { MonadReader } from "./monad-reader.js";
export type { MonadState } from "./monad-state.js";
export type { MonadWriter } from "./monad-writer.js";
