// Written by `npx -y pnpm@10 entry-points`, from ../modules.mjs.
export * from "@preface/stdlib/env";
