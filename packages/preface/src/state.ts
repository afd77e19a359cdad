// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/state";
export type {} from "./index.js";
