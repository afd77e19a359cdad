// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/identity";
export type {} from "./index.js";
