// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/option";
export type {} from "./index.js";
