export { Box, type BoxF, type BoxModule, box, isBox } from "./box.js";
export { type ErrorClass, error, type TaggedError } from "./error.js";
export { Record, type RecordClass, type RecordMethods } from "./record.js";
export { type Constructors, union } from "./union.js";
