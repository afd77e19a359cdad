import { expect, test } from "vitest";
import { describeInChromium } from "../support/browser.js";
import { builtSite } from "../support/site.js";

const soon = (read) => expect.poll(read, { timeout: 10_000 });
const heading = (page) => soon(() => page.locator(".vp-doc h1").innerText());

/** The page is there as HTML before its scripts have started. */
async function started(opening) {
  const page = await opening;
  await page.waitForFunction(() => "__vue_app__" in document.querySelector("#app"));
  return page;
}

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

  test.each(["/", "/abstractions/", "/abstractions/monad", "/reference/result"])(
    "%s fits a phone",
    async (path) => {
      const page = await open(path, { viewport: { width: 360, height: 700 } });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    },
  );
});
