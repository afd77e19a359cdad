// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/match";
export type {} from "./index.js";
