import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeInChromium } from "../support/browser.js";
import { root } from "../support/project.js";
import { builtSite } from "../support/site.js";
import { editor, outcome, press, soon, started, write } from "./editing.js";

const solution = readFileSync(join(root, "exercises/list-bind/solution.ts"), "utf8");

describeInChromium("an exercise", builtSite, (open) => {
  test("is reached from its chapter, refuses wrong answers, and stays solved", async () => {
    const page = await started(open("/course/04-monad", { viewport: { width: 390, height: 600 } }));
    await page.locator('.exercise-list a[href$="/list-bind.html"]').click();
    await editor(page).waitFor();
    expect(await outcome(page)).toMatch(
      /^Not yet[\s\S]*A law is broken\. Monad: right identity\s+law\s+bind\(m, pure\) = m\s+with\s+m = \[/,
    );

    await write(page, solution.replace("flatMap", "map"));
    await page.evaluate("scrollTo(0, 0)");
    await page.keyboard.press("ControlOrMeta+Enter");
    const { y, height } = await page.locator(".report .hint", { hasText: "list of lists" }).boundingBox();
    expect(y + height, "the end of the hint").toBeLessThan(600);
    expect(await page.locator(".report").innerText()).toMatch(
      /^Not yet.*list of lists.*Type error\s+line 10/s,
    );
    await write(page, `${solution}const n: number = "";`);
    expect(await outcome(page)).toMatch(/^Not yet.*laws hold.*Type error/s);
    await write(page, 'export { Monad as Many } from "preface/list";');
    expect(await outcome(page)).toContain("Do it without the library's List.Monad");
    await write(page, solution.replace("=> f(item)", "=> Array.prototype.splice.call(f(item), 0)"));
    expect(await outcome(page)).toContain("changes a value that it was given");
    await write(page, solution.replace("[a]", "[[a]]"));
    expect(await outcome(page)).not.toMatch(/tailRec|TypeError/);

    await write(page, `${solution}// mine`);
    expect(await outcome(page)).toMatch(/^Solved\s+(\d) of \1 examples pass\. All \d+ laws hold\./);
    await page.reload();
    await soon(() => editor(page).innerText()).toContain("// mine");
    await press(page, "Start again");
    await soon(() => editor(page).innerText()).not.toContain("// mine");
    await page.goto("/playground#list-bind");
    await soon(() => page.locator("li:target").innerText()).toContain("Solved");
    expect(await page.locator(".exercise-list .solved").count()).toBe(1);
  }, 120_000);

  test("of a capstone shows the steps that it imports, and its solution passes without storage", async () => {
    const page = await open("/exercises/json-2-numbers");
    await page.addInitScript(() => {
      Storage.prototype.setItem = new Proxy(Storage.prototype.setItem, {
        apply(setItem, storage, [key, text]) {
          if (key.startsWith("preface")) throw new DOMException("Full", "QuotaExceededError");
          setItem.call(storage, key, text);
        },
      });
    });
    await page.reload();
    await editor(page).waitFor();
    expect(await page.locator("summary").allInnerTexts()).toContain("It imports json-1-tokens/solution.ts");
    await page.locator("summary", { hasText: /^Solution$/ }).click();
    await press(page, "Put it in the editor");
    expect(await outcome(page)).toMatch(/^Solved/);

    await page.locator(".report a").click();
    await soon(() => page.locator(".vp-doc").innerText()).toContain("json-3-strings/exercise.ts");
    expect(await page.locator("details[open], .report").count()).toBe(0);
  });
});
