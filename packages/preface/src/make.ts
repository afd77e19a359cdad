// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/make";
export type {} from "./index.js";
