export * as Arrow from "./builders/arrow.js";
export * as ArrowAlt from "./builders/arrow-alt.js";
export * as ArrowApply from "./builders/arrow-apply.js";
export * as ArrowChoice from "./builders/arrow-choice.js";
export * as ArrowPlus from "./builders/arrow-plus.js";
export * as ArrowZero from "./builders/arrow-zero.js";
export * as Category from "./builders/category.js";
export * as Semigroupoid from "./builders/semigroupoid.js";
