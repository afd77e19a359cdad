import { defineConfig } from "vitepress";
import { exerciseLists } from "./site/exercise-lists.js";
import { dressHomePage } from "./site/home.js";
import { repositoryLinks, slugify } from "./site/links.js";
import { navigation } from "./site/navigation.js";
import { served } from "./site/paths.js";
import { pictures } from "./site/pictures.js";
import { samples, withHovers } from "./site/samples.js";
import { search } from "./site/search.js";
import { syntaxTheme, wrapping } from "./site/syntax.js";

export default defineConfig({
  title: "preface",
  description: "Write the minimal core of an abstraction and get the whole module back.",
  lang: "en",
  // Without an icon, a browser asks for /favicon.ico on every visit.
  head: [["link", { rel: "icon", href: "data:," }]],
  metaChunk: true,
  // The prefetcher throws on a link inside an SVG, and the map is made of those.
  router: { prefetchLinks: false },

  markdown: {
    anchor: { slugify },
    codeTransformers: [withHovers, wrapping],
    theme: syntaxTheme,
    config: (md) => md.use(repositoryLinks).use(samples).use(pictures).use(exerciseLists),
  },

  transformPageData: dressHomePage,

  themeConfig: {
    ...navigation(),
    search: { provider: "local", options: search() },
  },

  // VitePress does not look at anchors, so run.ts checks the built pages instead.
  ignoreDeadLinks: true,

  vite: {
    publicDir: served,
    // Found only on first use, these would reload the page in the middle of an exercise.
    optimizeDeps: { entries: [".vitepress/playground/editor.ts"] },
    build: { target: "es2022", chunkSizeWarningLimit: 1500, reportCompressedSize: false },
  },
});
