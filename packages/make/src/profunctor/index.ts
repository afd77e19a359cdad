export * as Bifunctor from "./builders/bifunctor.js";
