export * from "./algebra/index.js";
export * from "./arrow/index.js";
export * from "./construction/index.js";
export * from "./contravariant/index.js";
export * from "./covariant/index.js";
export * from "./free/index.js";
export * from "./profunctor/index.js";
export * from "./transformer/index.js";
