export { type Case, first, is, otherwise, when } from "./first.js";
export { type Over, over } from "./over.js";
export { by, tag } from "./tag.js";
