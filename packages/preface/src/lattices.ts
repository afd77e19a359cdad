// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/lattices";
export type {} from "./index.js";
