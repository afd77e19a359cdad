export * from "./chain.js";
export { bind, extend, flatMap, lift2, map } from "./combine.js";
export { cons, head, iterate, pure, repeat, type Stream, type StreamF, stream, tail } from "./core.js";
export * from "./instances.js";
export * from "./read.js";
