// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/seq";
export type {} from "./index.js";
