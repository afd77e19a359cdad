// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/list";
export type {} from "./index.js";
