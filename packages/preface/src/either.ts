// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/either";
export type {} from "./index.js";
