// Written by `pnpm entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/algebra/monoids/index.js";
