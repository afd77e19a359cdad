export * as Arrow from "../builders/arrow/arrow.js";
export * as ArrowAlt from "../builders/arrow/arrow-alt.js";
export * as ArrowApply from "../builders/arrow/arrow-apply.js";
export * as ArrowChoice from "../builders/arrow/arrow-choice.js";
export * as ArrowPlus from "../builders/arrow/arrow-plus.js";
export * as ArrowZero from "../builders/arrow/arrow-zero.js";
export * as Category from "../builders/arrow/category.js";
export * as Semigroupoid from "../builders/arrow/semigroupoid.js";
