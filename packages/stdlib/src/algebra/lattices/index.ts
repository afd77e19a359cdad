export * from "./lattices.js";
