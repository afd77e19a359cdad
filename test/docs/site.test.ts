import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as preface from "preface";
import * as Laws from "preface/laws";
import { beforeAll, expect, test } from "vitest";
import { kebab } from "../../docs/.vitepress/generate/markdown.js";
import { docs, filesUnder, isGenerated } from "../../docs/.vitepress/site/paths.js";
import { tsc } from "../support/project.js";
import { builtSite } from "../support/site.js";

let site = "";
// The build fails on a broken link, so this is also the test of every link.
beforeAll(async () => {
  site = await builtSite();
}, 480_000);

const html = (page) => readFileSync(join(site, `${page}.html`), "utf8");
const written = (page) => readFileSync(join(docs, `${page}.md`), "utf8");
const pagesOfDocs = () =>
  filesUnder(docs).flatMap((file) => (file.endsWith(".md") ? [file.slice(0, -3)] : []));

test("every page is rendered", () => {
  expect(pagesOfDocs().filter((page) => !html(page).includes('class="vp-doc'))).toEqual([]);
});

test("the map has a box for each abstraction that has laws", () => {
  const boxes = [...html("abstractions/index").matchAll(/<a href="\.\/([\w-]+)\.html"><title>/g)];
  const suites = Object.keys(Laws).filter((name) => !["law", "check", "assert"].includes(name));
  expect(suites).toHaveLength(41);
  expect([...new Set(boxes.map(([, page]) => page))].sort()).toEqual(suites.map(kebab).sort());
});

test.each([
  ["its purpose", "Steps that run one after another"],
  ["a minimal core", "| `pure` and `bind` | [`viaPureAndBind`]"],
  ["a derivation", "map: (m, f) => M.bind(m, "],
  ["a loop", "| `forEach(items, f)` | Operation |"],
  ["a law", "| left identity | `bind(pure(a), f) = f(a)` |"],
  ["an instance", "`Option.Monad`"],
  ["an instance that a call gives", "`State.over().Monad`"],
])("the page of Monad has %s", (_, text) => {
  expect(written("abstractions/monad")).toContain(text);
});

test("the page of Monad opens with the types of its core, and lists each member once", () => {
  const [opening, ...sections] = written("abstractions/monad").split("\n## ");
  expect(opening).toContain(
    "function pure<A>(a: A): Kind<F, A>\nfunction bind<A, B>(m: Kind<F, A>, f: (a: A) => Kind<F, B>): Kind<F, B>",
  );
  const members = sections.find((section) => section.startsWith("What you get"));
  expect(members.match(/(^\| |: |, )`all[`(]/gm)).toHaveLength(1);
});

test("each abstraction's page has the types of a core, and leads to a chapter", () => {
  const pages = pagesOfDocs().filter((page) => /^abstractions\/(?!index)/.test(page));
  const opening = /"signature">\s+~+ts\n(function|const) [\s\S]*In the course:/;
  expect(pages.filter((page) => !opening.test(written(page)))).toEqual([]);
});

test("each sample of the course has Run and Edit, and each picture is drawn", () => {
  for (const page of pagesOfDocs().filter((each) => each.startsWith("course/"))) {
    const [samples, pictures] = [/^ *```ts\b/gm, /^```picture/gm].map(
      (fence) => written(page).match(fence)?.length,
    );
    const shown = [/>Run<\/button>/g, />Edit<\/button>/g, /<figure class="picture"/g];
    expect(
      shown.map((part) => html(page).match(part)?.length),
      page,
    ).toEqual([samples, samples, pictures]);
  }
});

test("the reference names every export of the stdlib", () => {
  const modules = Object.entries(preface).filter(([name]) => /^(?!Make|Specs)[A-Z]/.test(name));
  const missing = modules.flatMap(([name, module]) => {
    const page = written(`reference/${kebab(name)}`);
    return Object.keys(module)
      .map((member) => `${name}.${member}`)
      .filter((full) => !page.includes(`## ${full} `) && !page.includes(`\`${full}\``));
  });
  expect(missing).toEqual([]);
});

test("a signature shows the module's own type, and not the helper that made it", () => {
  expect(written("reference/result")).toContain("function getOrThrow<A, E>(m: Result<A, E>): A\n");
  expect(written("reference/result")).not.toMatch(/\b(Kind|TwoForms|NoInfer)</);
});

test("a capability's page opens with the types that its members have", () => {
  expect(written("abstractions/monad-writer")).toContain(
    "function listen<A>(m: Kind<F, A>): Kind<F, Pair<A, W>>",
  );
  expect(written("abstractions/monad-error")).toContain("f: (error: E) => Kind<F, B, E2, R2>");
});

test("the sidebar has every written page", () => {
  const links = html("course/index").match(/<aside class="VPSidebar[\s\S]*?<\/aside>/)[0];
  const pages = pagesOfDocs().filter((page) => !isGenerated(page) && !page.endsWith("index"));
  expect(pages.filter((page) => !links.includes(`href="/${page}.html"`))).toEqual([]);
});

test("a plain sample gets the types of its names", () => {
  expect(html("index")).toMatch(/data-type="const order: Priced&lt;\[string, string\][^>]*> ?order</);
});

test("so does one that goes on from another, and one that imports another library", () => {
  expect(html("course/04-monad")).toMatch(
    /data-type="const shareOf: \(bill: string, guests: string\)[^>]*Reply&lt;number[^"]*"[^>]*> ?shareOf</,
  );
  expect(html("recipes")).toMatch(/data-type="[^"]*Observable&lt;/);
});

test("no page loads anything from another host", () => {
  const outside = /<(script|link|img)\b[^>]*\b(src|href)="(https?:)?\/\//;
  expect(pagesOfDocs().filter((page) => outside.test(html(page)))).toEqual([]);
});

test("the site's own code compiles", async () => {
  expect(await tsc(["-p", "docs/.vitepress"])).toMatchObject({ code: 0, output: "" });
});
