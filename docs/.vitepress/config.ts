import { defineConfig } from "vitepress";
import { entryPoints } from "./site/paths.js";

export default defineConfig({
  title: "preface",
  ignoreDeadLinks: true,
  vite: {
    resolve: {
      alias: [
        { find: /^preface$/, replacement: `${entryPoints}/index.ts` },
        { find: /^preface\/(.*)$/, replacement: `${entryPoints}/$1.ts` },
      ],
    },
    worker: { format: "es" },
    build: { target: "es2022" },
  },
});
