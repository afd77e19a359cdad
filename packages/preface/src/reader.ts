// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/reader";
export type {} from "./index.js";
