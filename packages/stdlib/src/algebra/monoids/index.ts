export * from "./generic.js";
export * from "./primitive.js";
