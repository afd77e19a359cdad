export * as Bifunctor from "./builders/bifunctor.js";
export * as Choice from "./builders/choice.js";
export * as Closed from "./builders/closed.js";
export * as Profunctor from "./builders/profunctor.js";
export * as Strong from "./builders/strong.js";
