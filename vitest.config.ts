import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const entryPoints = fileURLToPath(new URL("./packages/preface/src", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^preface$/, replacement: `${entryPoints}/index.ts` },
      { find: /^preface\/(.*)$/, replacement: `${entryPoints}/$1.ts` },
    ],
  },
  test: {
    include: ["{packages,test,examples,docs}/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/dist/**"],
    setupFiles: ["./test/support/seed.ts"],
    // The library keeps no global state, so test files can share one loaded copy of it.
    isolate: false,
    // By default one core is left idle, which doubles the time on a machine with two.
    maxWorkers: "100%",
    reporters: ["dot"],
    testTimeout: 60_000,
    hookTimeout: 240_000,
  },
});
