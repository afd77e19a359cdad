// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/continuation";
export type {} from "./index.js";
