import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { SiteFirst } from "./test/support/sequencer.js";

// The tests get the library as Node loads it. That is what users run, and it is faster than the runner's own loader.
const entryPoints = fileURLToPath(new URL("./packages/preface/dist/node", import.meta.url));

// The installs, the site and its reference, the exercises and the browser. Only `test:all` runs them.
const slow = [
  "test/{install,browser}/**/*.test.ts",
  "test/docs/{site,examples,exercises-command}.test.ts",
  "docs/.vitepress/{grader,playground}/*.test.ts",
];

/** A set of test files, with the settings that all share. */
const project = (test) => ({
  resolve: {
    alias: [
      { find: /^preface$/, replacement: `${entryPoints}/index.js` },
      { find: /^preface\/(.*)$/, replacement: `${entryPoints}/$1.js` },
    ],
  },
  test: {
    server: { deps: { external: [/packages\/preface\/dist\//, /\.generated\/.*\.mjs$/] } },
    // The tests of a million steps spend most of their time collecting garbage, unless the young generation is large.
    execArgv: ["--max-semi-space-size=128"],
    // With no `paths`, a program that a test starts through tsx gets the built library too.
    env: { TSX_TSCONFIG_PATH: fileURLToPath(new URL("./tsconfig.base.json", import.meta.url)) },
    setupFiles: ["./test/support/seed.ts"],
    // The library keeps no global state, so test files can share one loaded copy of it.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 240_000,
    ...test,
  },
});

export default defineConfig({
  test: {
    projects: [
      project({
        name: "quick",
        include: ["{packages,test,examples,docs}/**/*.test.ts"],
        exclude: ["**/node_modules/**", "**/dist/**", ...slow],
      }),
      project({ name: "slow", include: slow, globalSetup: "./test/install/tarball-folder.ts" }),
    ],
    // By default one core is left idle, which doubles the time on a machine with two.
    maxWorkers: "100%",
    sequence: { sequencer: SiteFirst },
    reporters: ["minimal"],
    silent: "passed-only",
  },
});
