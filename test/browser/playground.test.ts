import { expect, test } from "vitest";
import { describeInChromium } from "../support/browser.js";
import { builtSite } from "../support/site.js";

const soon = (read) => expect.poll(read, { timeout: 10_000 });
const press = (page, name) => page.locator(".playground").getByRole("button", { name, exact: true }).click();
const editor = (page) => page.getByLabel("Your code");
const chosen = (page) => soon(() => page.getByLabel("Exercise", { exact: true }).inputValue());

async function write(page, source) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

async function report(page) {
  await press(page, "Run");
  return page.locator(".playground .report").innerText();
}

const solution = `import { Make } from "preface";
type Span = { low: number; high: number };
export const Span = Make.Semigroup.viaCombine<Span>({
  combine: (x, y) => ({ low: Math.min(x.low, y.low), high: Math.max(x.high, y.high) }),
});`;

describeInChromium("the playground", builtSite, (open) => {
  test("a right answer solves an exercise, and both are there after a reload", async () => {
    const page = await open("/playground#combine");
    await write(page, solution);
    expect(await report(page)).toMatch(/^Solved\s+3 of 3 examples pass\. All \d+ laws hold\./);
    await page.reload();
    expect(await editor(page).innerText()).toContain("Math.min(x.low, y.low)");
    expect(await page.getByText(/of \d+ solved/).innerText()).toMatch(/^1 of/);
    await press(page, "Start again");
    expect(await editor(page).innerText()).not.toContain("Math.min");
  });

  test("a wrong answer shows the law that broke, and its counterexample", async () => {
    const page = await open("/playground#monoid");
    const text = await report(page);
    expect(text).toMatch(/^Not yet/);
    expect(text).toMatch(
      /Monoid: left identity\s+law\s+combine\(neutral, a\) = a\s+with\s+a = { count: 1, highest: -1 }/,
    );
    expect(await page.getByText(/of \d+ solved/).innerText()).toMatch(/^0 of/);
  });

  test("an endless loop is stopped, what it printed is kept, and the next run works", async () => {
    const page = await open("/playground#combine");
    await page.clock.install();
    await write(page, 'while (true) console.log("again");');
    await press(page, "Run");
    await page.getByText("Only the first 100 lines are shown.").waitFor();
    await page.clock.fastForward(5000);
    expect(await page.locator(".playground .report").innerText()).toContain("Stopped after 5 seconds");
    expect(await page.locator(".output").innerText()).toMatch(/^again\nagain/);
    await soon(() => page.workers().length).toBe(0);
    await write(page, solution);
    expect(await report(page)).toMatch(/^Solved/);
  });

  test("a syntax error and a late throw are explained, and output stays text", async () => {
    const markup = '<img src="x" onerror="window.ran = true">';
    const page = await open("/playground#combine");
    await write(page, "\nconst a = ;");
    expect(await report(page)).toMatch(/^Syntax error\s+Line 2/);
    await write(
      page,
      `console.log('${markup}'); await new Promise(() => setTimeout(() => { throw '${markup}'; }));`,
    );
    expect(await report(page)).toMatch(/^Your code threw\s+Uncaught <img src="x"/);
    expect(await page.locator(".output").innerText()).toBe(markup);
    expect([await page.locator(".playground img").count(), await page.evaluate("window.ran")]).toEqual([
      0,
      undefined,
    ]);
  });

  test("links, the list and the back button open exercises, and each keeps its own text", async () => {
    const page = await open("/playground#no-such-exercise");
    await chosen(page).toBe("combine");
    await soon(() => page.url()).toMatch(/#combine$/);
    await write(page, "// mine");
    await page.getByRole("link", { name: "Write bind for State" }).click();
    await chosen(page).toBe("state-bind");
    await page.getByLabel("Exercise", { exact: true }).selectOption("functor");
    await soon(() => editor(page).innerText()).toContain("Make.Functor");
    await page.goBack();
    await chosen(page).toBe("state-bind");
    await page.goBack();
    await soon(() => editor(page).innerText()).toBe("// mine");
  });

  test("a solution is hidden until asked for, and passes in a browser that refuses storage", async () => {
    const page = await open("/playground#state-bind");
    await page.addInitScript(() => {
      Storage.prototype.setItem = new Proxy(Storage.prototype.setItem, {
        apply(setItem, storage, [key, text]) {
          if (key.startsWith("preface")) throw new DOMException("Full", "QuotaExceededError");
          setItem.call(storage, key, text);
        },
      });
    });
    await page.reload();
    await page.locator("summary", { hasText: "Solution" }).click();
    await press(page, "Put it in the editor");
    expect(await report(page)).toMatch(/^Solved/);
    await press(page, "Next");
    await chosen(page).toBe("contramap");
    expect(await page.locator(".playground details[open]").count()).toBe(0);
    await page.goBack();
    await soon(() => editor(page).innerText()).toContain("f(value)(next)");
  });
});
