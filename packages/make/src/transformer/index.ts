export * as EnvT from "./env-t.js";
export * as OptionT from "./option-t.js";
export * as ReaderT from "./reader-t.js";
export * as ResultT from "./result-t.js";
export * as StateT from "./state-t.js";
export * as StoreT from "./store-t.js";
export * as TracedT from "./traced-t.js";
export * as WriterT from "./writer-t.js";
