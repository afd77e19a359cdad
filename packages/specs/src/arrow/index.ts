export type { Arrow } from "./arrow.js";
export type { ArrowAlt } from "./arrow-alt.js";
export type { ArrowApply } from "./arrow-apply.js";
export type { ArrowChoice } from "./arrow-choice.js";
export type { ArrowPlus } from "./arrow-plus.js";
export type { ArrowZero } from "./arrow-zero.js";
export type { Category } from "./category.js";
export type { Semigroupoid } from "./semigroupoid.js";
