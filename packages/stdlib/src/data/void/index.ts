export * from "./void.js";
