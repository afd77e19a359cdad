export * as Bifunctor from "../builders/profunctor/bifunctor.js";
export * as Choice from "../builders/profunctor/choice.js";
export * as Closed from "../builders/profunctor/closed.js";
export * as Profunctor from "../builders/profunctor/profunctor.js";
export * as Strong from "../builders/profunctor/strong.js";
