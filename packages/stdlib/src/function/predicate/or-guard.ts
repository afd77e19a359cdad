import type { Guard } from "./predicate.js";

/** The test `P`, which now passes a `C` too. */
export type OrGuard<P, C> = P extends Guard<infer I, infer B> ? Guard<I, B | (I & C)> : P;
