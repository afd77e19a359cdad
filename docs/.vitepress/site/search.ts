import type { DefaultTheme } from "vitepress";
import { readChapters } from "./chapters.js";

// A chapter is indexed under `§monad` for each of its keywords, and a query also looks for itself in that form.
// That is how the chapter comes first. VitePress sends these functions to the browser as text, so none may use
// a name from outside its own body.

/** Words, keywords and operators such as `>>=`. The text of a page comes as HTML. */
function tokenize(text: string): string[] {
  const plain = text
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&");
  return plain.match(/§\S+|[\p{L}\p{N}]+|[<>=*$|&+]{2,}/gu) ?? [];
}

/** A query's words and operators, and then the whole of it as a keyword, without its case or its plural. */
function termsOf(query: string): string[] {
  const keyword = query
    .toLowerCase()
    .replace(/[\s`()-]/g, "")
    .replace(/s$/, "");
  return [...(query.match(/[\p{L}\p{N}]+|[<>=*$|&+]{2,}/gu) ?? []), `§${keyword}`];
}

export function search(): DefaultTheme.LocalSearchOptions {
  const chapters = readChapters().map(({ page, keywords, abstractions }) => ({
    page,
    terms: [...keywords, ...abstractions].flatMap(termsOf),
  }));
  /** A keyword belongs to the first chapter that has it. */
  const termsFor = (page: string): string[] =>
    chapters
      .find((chapter) => chapter.page === page)
      ?.terms.filter((term) => chapters.find(({ terms }) => terms.includes(term))?.page === page) ?? [];

  return {
    detailedView: false,
    miniSearch: {
      options: { tokenize },
      searchOptions: {
        tokenize: termsOf,
        prefix: (term) => /^[\p{L}\p{N}]/u.test(term),
        fuzzy: (term) => (/^\p{L}/u.test(term) ? 0.2 : false),
        boostTerm: (term) => (term.startsWith("§") ? 1000 : 1),
        boostDocument: (id) => (id.includes("/course/") ? 2 : 1),
      },
    },
    _render(source, env, md) {
      // Code stays out of the index: it would be highlighted twice, and would drown the headings.
      const html = md.render(source.replace(/^( *)(`{3,}|~{3,})[\s\S]*?^\1\2$/gm, ""), env);
      const terms = md.utils.escapeHtml(termsFor(env.relativePath).join(" "));
      return env.frontmatter?.search === false ? "" : html.replace("</h1>", () => `</h1><p>${terms} </p>`);
    },
  };
}
