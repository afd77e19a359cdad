export type { Bifunctor } from "./bifunctor.js";
export type { Choice } from "./choice.js";
export type { Closed } from "./closed.js";
export type * from "./constructions.js";
export type { Profunctor } from "./profunctor.js";
export type { Strong } from "./strong.js";
