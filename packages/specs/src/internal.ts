// Types that the other packages share, and that are not public.
export type { FromArguments } from "./capability/slot.js";
export type { Literal } from "./literal.js";
