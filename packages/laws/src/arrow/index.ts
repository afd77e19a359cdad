export { arrow } from "./arrow.js";
export { arrowAlt } from "./arrow-alt.js";
export { arrowApply } from "./arrow-apply.js";
export { arrowChoice } from "./arrow-choice.js";
export { arrowPlus } from "./arrow-plus.js";
export { arrowZero } from "./arrow-zero.js";
export { category } from "./category.js";
export type { ArrowPlusOptions } from "./claims.js";
export { semigroupoid } from "./semigroupoid.js";
