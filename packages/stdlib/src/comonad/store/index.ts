export * from "./over.js";
