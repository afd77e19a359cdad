import { defineConfig } from "vitepress";
import { dressHomePage } from "./site/home.js";
import { hoversOnSamples, twoslash } from "./site/hovers.js";
import { repositoryLinks, slugify } from "./site/links.js";
import { navigation } from "./site/navigation.js";
import { syntaxTheme } from "./site/syntax.js";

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
    codeTransformers: [twoslash],
    theme: syntaxTheme,
    config: (md) => md.use(repositoryLinks).use(hoversOnSamples),
  },

  transformPageData: dressHomePage,

  themeConfig: {
    ...navigation(),
    search: {
      provider: "local",
      options: {
        detailedView: false,
        // Code stays out of the index: it would be highlighted twice, and would drown the headings.
        _render(source, env, md) {
          const html = md.render(source.replace(/^( *)(`{3,}|~{3,})[\s\S]*?^\1\2$/gm, ""), env);
          return env.frontmatter?.search === false ? "" : html;
        },
      },
    },
  },

  // VitePress does not look at anchors, so run.ts checks the built pages instead.
  ignoreDeadLinks: true,

  vite: {
    worker: { format: "es" },
    // Found only on first use, these would reload the page in the middle of an exercise.
    optimizeDeps: { entries: [".vitepress/playground/{editor,worker}.ts"] },
    build: { target: "es2022", chunkSizeWarningLimit: 1500, reportCompressedSize: false },
  },
});
