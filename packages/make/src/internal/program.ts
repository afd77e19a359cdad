// Computations kept as data, for the stdlib and the laws.

export { lazily } from "../mechanism/lazily.js";
export { alone } from "../program/alone.js";
export { family } from "../program/family.js";
export { type Instances, programSteps, type Steps, withMembers } from "../program/instances.js";
export { checked, proceed, type Rest } from "../program/loop.js";
export { answer, type Program, typed } from "../program/nodes.js";
export { environmentIn, readerRun } from "../program/reader.js";
export { stateIn, stateRunners } from "../program/state.js";
export { combinerOf, logIn, writerRunners } from "../program/writer.js";
