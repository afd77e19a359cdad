export * from "./approximation.js";
