// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/io";
export type {} from "./index.js";
