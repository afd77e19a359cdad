// Reading and printing plain values, for the stdlib and the laws.
export { because, keepingCause } from "../mechanism/values/cause.js";
export { left, right, route } from "../mechanism/values/either.js";
export { keysOf } from "../mechanism/values/fields.js";
export { print, type Special } from "../mechanism/values/print.js";
export { isInstance, samePrototype } from "../mechanism/values/realm.js";
export { together } from "../mechanism/values/together.js";
