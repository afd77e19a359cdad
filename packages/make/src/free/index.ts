export * as FreeApplicative from "./free-applicative.js";
export * as FreeMonad from "./free-monad.js";
export * as FreeSelective from "./free-selective.js";
export * as FreerMonad from "./freer-monad.js";
export * as FreerSelective from "./freer-selective.js";
