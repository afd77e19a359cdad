// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/validate";
export type {} from "./index.js";
