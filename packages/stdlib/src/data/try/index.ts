// A Try is a Result, so these are Result's own.
export { isError, isOk } from "../result/cases.js";
export {
  all,
  apply,
  bindAs,
  Do,
  gen,
  genFn,
  join,
  lift2,
  mapAs,
  partition,
  tailRec,
  tap,
  traverse,
} from "../result/chain.js";
export { bind, flatMap, getOrElse, map } from "../result/core.js";
export { filter, mapError, orElse, tapError } from "../result/recover.js";
export { equals, getOrThrow, match, show, toNullable, toUndefined } from "../result/to.js";
export * from "./core.js";
export * from "./instances.js";
