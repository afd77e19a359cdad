/**
 * A step that a member gives, where the builder also infers from that member. The compiler reads it before it knows
 * `F`, and would widen `[a, log]` to an array and `{ ok: false }` to a boolean. No value fits the second case: it is
 * there to stop that.
 */
export type AsWritten<Step> = Step | { readonly 0: never; readonly [key: string]: "" | 0 | boolean };
