import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "./paths.js";

const origin = "http://site.invalid";

function valuesOf(html: string, attribute: RegExp): Set<string> {
  return new Set([...html.matchAll(attribute)].map(([, value]) => value.replaceAll("&amp;", "&")));
}

/** A line for each link of a built site that leads to no file of it, or to no heading there. */
export function brokenLinks(site: string): string[] {
  const files = new Set(filesUnder(site));
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith(".html"))
      .map((file) => {
        const html = readFileSync(join(site, file), "utf8");
        const ids = valuesOf(html, /<[^>]*?\s(?:id|name)="([^"]*)"/g);
        return [file, { ids, hrefs: valuesOf(html, /<a\s(?:[^>]*?\s)?href="([^"]*)"/g) }];
      }),
  );

  function fault(href: string, page: string): string | undefined {
    const url = new URL(href, `${origin}/${page}`);
    if (url.origin !== origin) return undefined;
    const path = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html").slice(1);
    const id = decodeURIComponent(url.hash.slice(1));
    if (!files.has(path)) return `there is no ${path.replace(/\.html$/, "")}`;
    const isThere = id === "" || pages.get(path)?.ids.has(id);
    return isThere ? undefined : `there is no heading #${id}`;
  }

  return [...pages].flatMap(([page, { hrefs }]) =>
    [...hrefs].flatMap((href) => {
      const cause = fault(href, page);
      return cause ? [`${page.replace(/\.html$/, ".md")} links to ${href}, but ${cause}`] : [];
    }),
  );
}
