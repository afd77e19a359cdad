// Written by `pnpm entry-points`, from ../modules.mjs.
export type * from "@preface/specs";
