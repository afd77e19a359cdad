import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { describeInChromium } from "../support/browser.js";
import { root } from "../support/project.js";

const example = join(root, "examples/web-components");
let folder = "";
afterAll(() => folder && rmSync(folder, { recursive: true }));

async function builtApp() {
  folder = mkdtempSync(join(tmpdir(), "preface-todo-"));
  cpSync(join(example, "public"), folder, { recursive: true });
  await build({ entryPoints: [join(example, "src/main.ts")], bundle: true, format: "esm", outdir: folder });
  return folder;
}

const soon = (read) => expect.poll(read, { timeout: 10_000 });
const titles = (page) => soon(() => page.locator("todo-item span").allTextContents());
const button = (page, name) => page.getByRole("button", { name, exact: true });
const follow = (page, name) => page.getByRole("link", { name }).click();

async function add(page, ...items) {
  for (const item of items) {
    await page.getByLabel("New item").fill(item);
    await page.keyboard.press("Enter");
  }
}

describeInChromium("the to-do app", builtApp, (open) => {
  test("items are added, ticked, removed and cleared", async () => {
    const page = await open();
    await page.keyboard.type("  Shop ");
    await button(page, "Add").click();
    expect(await page.getByLabel("New item").inputValue()).toBe("");
    await add(page, "Cook", "   ", "Eat");
    await titles(page).toEqual(["Shop", "Cook", "Eat"]);
    expect(await button(page, "Clear done").count()).toBe(0);

    await page.getByRole("checkbox", { name: "Shop" }).check();
    expect([await page.getByRole("status").textContent(), await page.title()]).toEqual([
      "2 left",
      "To do (2)",
    ]);
    await button(page, "Remove Cook").click();
    await titles(page).toEqual(["Shop", "Eat"]);
    await button(page, "Clear done").click();
    await titles(page).toEqual(["Eat"]);
  });

  test("an edit is saved by Enter or by leaving the field, and dropped by Escape", async () => {
    const page = await open();
    await add(page, "a");
    for (const [title, typed, key] of [
      ["a", "b", "Enter"],
      ["ab", "x", "Escape"],
      ["ab", "c", "Tab"],
    ]) {
      await button(page, `Edit ${title}`).click();
      await page.keyboard.type(typed);
      await page.keyboard.press(key);
    }
    await titles(page).toEqual(["abc"]);
  });

  test("an item named like markup stays text", async () => {
    const markup = '<img src="x" onerror="window.ran = true">';
    const page = await open();
    await add(page, markup);
    await titles(page).toEqual([markup]);
    await page.reload();
    await titles(page).toEqual([markup]);
    expect([await page.locator("img").count(), await page.evaluate("window.ran")]).toEqual([0, undefined]);
  });

  test("links and the back button change the view", async () => {
    const page = await open();
    await add(page, "Shop", "Cook");
    await page.getByRole("checkbox", { name: "Shop" }).check();
    await follow(page, "Active");
    await titles(page).toEqual(["Cook"]);
    await follow(page, "Done");
    await titles(page).toEqual(["Shop"]);
    expect(await page.locator("[aria-current]").allTextContents()).toEqual(["Done"]);
    await page.goBack();
    await titles(page).toEqual(["Cook"]);
    await page.goto("/#constructor");
    await soon(() => page.getByRole("main").textContent()).toBe("There is no such page.");
  });

  test("a view that has left the page neither listens nor draws", async () => {
    const page = await open("/#/progress");
    const summary = await page.getByText("0 of 0 done").elementHandle();
    await page.keyboard.press("Escape");
    await add(page, "Shop");
    await follow(page, "Active");
    await page.keyboard.press("Escape");
    expect([await page.evaluate("location.hash"), await summary.textContent()]).toEqual([
      "#/active",
      "0 of 0 done",
    ]);
  });

  test("children land in their slots, and styles stay in their component", async () => {
    const page = await open();
    await add(page, "Shop");
    expect(await page.getByRole("status").evaluate((count) => count.assignedSlot.name)).toBe("footer");
    const weight = (name) => button(page, name).evaluate((element) => getComputedStyle(element).fontWeight);
    expect([await weight("Add"), await weight("Edit Shop")]).toEqual(["600", "400"]);
  });

  test("two tabs share the list", async () => {
    const page = await open();
    const other = await page.context().newPage();
    await other.goto("/");
    await add(other, "Shop");
    await titles(page).toEqual(["Shop"]);
  });

  test.each(["{", "null", '[{"id":1}]'])("the saved text %s is ignored", async (text) => {
    const page = await open();
    await page.evaluate((text) => localStorage.setItem("preface-todos", text), text);
    await page.reload();
    await add(page, "Shop");
    await titles(page).toEqual(["Shop"]);
  });
});
