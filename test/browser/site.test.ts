import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readChapters } from "../../docs/.vitepress/site/chapters.js";
import { describeInChromium } from "../support/browser.js";
import { builtSite } from "../support/site.js";
import { soon, started } from "./editing.js";

const heading = (page) => soon(() => page.locator(".vp-doc h1").innerText());
const coursePages = readChapters().map(({ page }) => `/${page.replace(/md$/, "html")}`);

describeInChromium("the site", builtSite, (open) => {
  test("a box of the map leads to its abstraction", async () => {
    const page = await started(open("/abstractions/"));
    await page.locator('.diagram a[href="./monad-plus.html"]').click();
    await heading(page).toMatch(/^MonadPlus/);
  });

  test("a name in a sample shows its type, until Escape", async () => {
    const page = await started(open("/"));
    const ratio = page.locator("[data-type]", { hasText: "ratio" }).first();
    await soon(async () => {
      await page.mouse.move(0, 0);
      await ratio.hover();
      return page.getByRole("tooltip").allInnerTexts();
    }).toEqual([expect.stringMatching(/Result<number, "(not a number|division by zero)" \| "/)]);
    await page.keyboard.press("Escape");
    await soon(() => page.getByRole("tooltip").count()).toBe(0);
  });

  test("search finds a function of the reference", async () => {
    const page = await started(open("/"));
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("Result.getOrElse");
    await page.locator('.results a[href$="result.html#getOrElse"]').click();
    await heading(page).toMatch(/^Result/);
  });

  test("the keyboard goes from name to name, and shows each type", async () => {
    const page = await started(open("/"));
    await page.locator(".vp-code").first().focus();
    await page.keyboard.press("ArrowRight");
    await soon(() => page.getByRole("tooltip").allInnerTexts()).toEqual([
      expect.stringMatching(/^const number/),
    ]);
    await page.keyboard.press("ArrowRight");
    await soon(() => page.getByRole("tooltip").allInnerTexts()).toEqual(["text: string"]);
    await page.keyboard.press("Tab");
    await soon(() => page.getByRole("tooltip").count()).toBe(0);
    expect(await page.locator(":focus").innerText()).toBe("Run");
  });

  test("search puts the chapter first", async () => {
    const page = await started(open("/"));
    await page.getByRole("button", { name: "Search" }).click();
    for (const [query, chapter] of [
      ["monad", "04-monad"],
      ["functor", "02-functor"],
      [">>=", "04-monad"],
      ["higher-kinded", "00-tools"],
      ["Monads", "04-monad"],
      ["higher kinded types", "00-tools"],
    ]) {
      await page.locator("#localsearch-input").fill(query);
      const first = () => page.locator(".results a").first().getAttribute("href");
      await soon(first).toContain(`/course/${chapter}.html`);
    }
  });

  test("an abstraction leads to its chapter, that to an exercise, and that back", async () => {
    const page = await started(open("/abstractions/monad"));
    await page.locator('.vp-doc a[href$="04-monad.html#exercises"]').click();
    await page.locator(".exercise-list a").first().click();
    await page.locator('.vp-doc .note a[href$="04-monad.html"]').click();
    await page.locator('.vp-doc a[href$="abstractions/monad.html"]').first().click();
    await heading(page).toMatch(/^Monad\W*$/);
  });

  test("on a phone and on a desktop, no code or picture is cut off, and no page scrolls sideways", async () => {
    const page = await open("about:blank", { javaScriptEnabled: false });
    const others = [
      "/",
      "/abstractions/",
      "/abstractions/monad",
      "/reference/result",
      "/guide/tasks",
      "/exercises/json-2-numbers",
    ];
    const widths = [390, 1280];
    for (const path of [...coursePages, ...others]) {
      await page.goto(path);
      const parts = `html, .vp-doc :is(pre, .picture${coursePages.includes(path) ? ", table" : ""})`;
      // Each page starts at the width at which the last one ended.
      for (const width of widths.reverse()) {
        await page.setViewportSize({ width, height: 800 });
        const cutOff = await page.evaluate(
          (selector) =>
            [...document.querySelectorAll(selector)]
              .filter((part) => part.scrollWidth > part.clientWidth)
              .map((part) => part.textContent.slice(0, 60)),
          parts,
        );
        expect(cutOff, `${path} at ${width} px`).toEqual([]);
      }
    }
  }, 120_000);

  test.each([768, 960])("at %i px, the navigation bar fits", async (width) => {
    const page = await open("/course/04-monad", { viewport: { width, height: 800 } });
    const { x, width: size } = await page.locator(".VPNavBarExtra").boundingBox();
    expect(x + size).toBeLessThanOrEqual(width);
  });

  test("a picture's text and lines follow the theme", async () => {
    const page = await started(open("/course/04-monad", { colorScheme: "light" }));
    const brightness = (selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((part, name) => Number(/\d+/.exec(getComputedStyle(part)[name])), property);
    const inks = () =>
      Promise.all([
        brightness(".picture text", "fill"),
        brightness(".picture path.light:not(.head)", "stroke"),
      ]);
    expect(Math.max(...(await inks()))).toBeLessThan(120);
    await page.emulateMedia({ colorScheme: "dark" });
    await soon(async () => Math.min(...(await inks()))).toBeGreaterThan(140);
  });

  test.each(["/", "/course/04-monad", "/course/12-stacks", "/playground", "/reference/task"])(
    "reading %s takes under 250 kB, gzipped",
    async (path) => {
      const page = await open("about:blank");
      const bodies = [];
      page.on("response", (response) => bodies.push(response.body()));
      await page.goto(path);
      await started(page);
      await page.waitForLoadState("networkidle");
      const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
      expect(sizes.length).toBeGreaterThan(3);
      expect(sizes.reduce((a, b) => a + b)).toBeLessThan(250_000);
    },
  );
});
