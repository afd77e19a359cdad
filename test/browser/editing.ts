import { expect } from "vitest";

export const soon = (read) => expect.poll(read, { timeout: 30_000 });

/** The page is there as HTML before its scripts have started. */
export async function started(opening) {
  const page = await opening;
  await page.waitForFunction(() => "__vue_app__" in document.querySelector("#app"));
  return page;
}

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
export const editor = (page) => page.getByLabel("Your code");

export async function write(page, source) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

/** Presses Run, and gives all that is shown once the run has ended. */
export async function outcome(scope) {
  await press(scope, "Run");
  const status = scope.locator("div[role=status]");
  await soon(() => status.innerText()).toMatch(/^(?![\s\S]*Running…)[\s\S]/);
  return status.innerText();
}
