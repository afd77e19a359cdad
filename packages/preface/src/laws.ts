// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/laws";
export type {} from "./index.js";
