import { expect, test } from "vitest";
import { hashOf } from "../../docs/.vitepress/playground/share.js";
import { describeInChromium } from "../support/browser.js";
import { builtSite } from "../support/site.js";
import { editor, outcome, press, soon, started, write } from "./editing.js";

describeInChromium("the editor", builtSite, (open) => {
  async function scratchpad(code) {
    const page = await open(`/scratchpad${hashOf(code)}`);
    await editor(page).waitFor();
    return page;
  }

  test("loads TypeScript on first use, for errors, hovers and completion", async () => {
    const page = await scratchpad(
      'import { Option } from "preface";\nconst found: number = Option.some("a");\nfound',
    );
    expect(page.workers()).toEqual([]);
    await editor(page).press("ControlOrMeta+End");
    await soon(() => page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["found"]);

    await page.keyboard.press("ControlOrMeta+i");
    await soon(() => page.getByRole("tooltip").allInnerTexts()).toEqual(["const found: number"]);
    await page.keyboard.press("F8");
    await soon(() => page.locator(".cm-diagnostic").allInnerTexts()).toEqual([
      expect.stringContaining("not assignable to type 'number'"),
    ]);

    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type(";Option.getOrE");
    await soon(() => page.getByRole("option").allInnerTexts()).toContain("getOrElse");
    await page.keyboard.press("Escape");
    await editor(page).getByText("some").hover();
    await soon(() => page.getByRole("tooltip").allInnerTexts()).toEqual([
      expect.stringContaining("Option<string>"),
    ]);
  });

  test("runs a sample, and an edit of it that uses the samples above", async () => {
    const page = await started(open("/course/04-monad"));
    const sample = page.locator(".sample").nth(1);
    expect(await sample.innerText()).toContain("Continues the code above");
    expect(await outcome(sample)).toMatch(/^[^\n]+\n\/\/ => [^\n]+$/);
    await press(sample, "Edit");
    await write(page, 'const n: string = 1;\nshare("90", "3"); // =>');
    expect(await outcome(sample)).toBe('share("90", "3")\n// => { ok: true, value: 30 }');
    await soon(() => page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["n"]);

    await sample.getByRole("link", { name: "Open in the scratchpad" }).click();
    await page.getByText("This code came from a link").waitFor();
    expect(await outcome(page)).toContain("{ ok: true, value: 30 }");
  });

  test("shares code by a link, which waits for Run and leaves the reader's own code alone", async () => {
    const page = await open("/scratchpad");
    await write(page, 'setTimeout(() => console.log("é → shared"), 50);');
    await press(page, "Share");
    const link = await page.getByLabel(/this link/i).inputValue();
    await write(page, "// my own");

    await page.goto(link);
    await page.reload();
    await soon(() => editor(page).innerText()).toContain("é → shared");
    expect([page.frames().length, await page.locator(".output").count()]).toEqual([1, 0]);
    expect(await outcome(page)).toBe("é → shared");
    await write(page, "// theirs, changed");
    await page.getByRole("link", { name: "Go back to your own" }).click();
    await soon(() => editor(page).innerText()).toBe("// my own");

    await page.goto("/scratchpad#code=%%");
    await soon(() => page.getByRole("alert").allInnerTexts()).toEqual([expect.stringContaining("damaged")]);
  });

  test("runs code away from the page, its storage and its server", async () => {
    const page = await open("/scratchpad");
    const asked = [];
    page.context().on("response", (response) => asked.push(response.url()));
    await write(
      page,
      `const tried = async (f) => { try { await f(); return "allowed"; } catch { return "refused"; } };
      console.log(typeof document, typeof localStorage, origin);
      console.log(await tried(() => indexedDB.open("a")));
      console.log(await tried(() => fetch("${new URL("/index.html", page.url())}", { mode: "no-cors" })));`,
    );
    expect(await outcome(page)).toBe("undefined undefined null\nrefused\nrefused");
    expect(asked.filter((url) => url.endsWith("/index.html"))).toEqual([]);
  });

  test("stops an endless loop, keeps what it printed, and runs again", async () => {
    const page = await scratchpad('while (true) console.log("again");');
    await page.clock.install();
    await press(page, "Run");
    await page.getByText("Only the first 100 lines are shown.").waitFor();
    expect(page.workers().filter((worker) => worker.url().startsWith("blob:"))).toHaveLength(1);
    await page.clock.fastForward(5000);
    expect(await page.locator("div[role=status]").innerText()).toMatch(
      /^again\nagain.*Stopped after 5 seconds/s,
    );
    await soon(() => page.workers().filter((worker) => worker.url().startsWith("blob:"))).toEqual([]);
    await write(page, "1 + 1; // =>");
    expect(await outcome(page)).toBe("1 + 1\n// => 2");
  });

  test("keeps output and errors as text", async () => {
    const markup = '<img src="x" onerror="window.ran = true">';
    const page = await scratchpad(`console.log('${markup}'); setTimeout(() => { throw '${markup}'; });`);
    expect((await outcome(page)).split(/\n+/)).toEqual([markup, "The code threw", markup]);
    expect([await page.locator(".vp-doc img").count(), await page.evaluate("window.ran")]).toEqual([
      0,
      undefined,
    ]);
  });

  test("says so when a part does not load, and tries again", async () => {
    const page = await scratchpad("1; // =>");
    await page.route("**/runner-worker.js", (route) => route.abort(), { times: 1 });
    expect(await outcome(page)).toContain("did not load");
    expect(await outcome(page)).toBe("1\n// => 1");
  });
});
