// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/fun";
export type {} from "./index.js";
