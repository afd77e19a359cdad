// The rules of MonadError, for the flat functions of the types that fail.
export { type Core, catchTag, mapError, toResult } from "../capability/recovery.js";
