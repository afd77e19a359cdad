// Loops and `gen` blocks, for the stdlib and the laws.
export { openShape } from "../sequencing/all.js";
export { combineBalanced } from "../sequencing/balanced.js";
export { $, advance, type Block, explain, Pause, start, stepOf } from "../sequencing/block.js";
export { traverseInTurn } from "../sequencing/loops.js";
export { aTurn } from "../sequencing/tail-rec.js";
