// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/pipeline";
export type {} from "./index.js";
