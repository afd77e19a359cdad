import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join, resolve, sep } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() === true;

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}

/** The path of Chromium, if there is one. A CHROMIUM_PATH that names no program is a mistake, and throws. */
export function findChromium(env = process.env) {
  if (env.CHROMIUM_PATH) {
    if (isProgram(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${env.CHROMIUM_PATH}, which is not a program`);
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return ["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(isProgram);
}

async function launch(executablePath) {
  const { chromium } = await import("playwright-core");
  // Playwright itself turns off the first-run pages, sync, updates and other background traffic.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

const contentTypes = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** The file that a static host would send: `/a` is `a`, `a.html` or `a/index.html`. */
function fileAt(folder, url) {
  try {
    const path = join(folder, decodeURIComponent(url.split("?")[0]));
    return [path, `${path}.html`, join(path, "index.html")].find(
      (file) => file.startsWith(folder + sep) && isFile(file),
    );
  } catch {
    // A malformed address names no file.
    return undefined;
  }
}

/** Serves a folder on a free port of 127.0.0.1. `origin` has no slash at its end. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const file = fileAt(resolve(folder), request.url);
    if (!file) return response.writeHead(404).end("Not found");
    const type = contentTypes[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type }).end(readFileSync(file));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () =>
      new Promise((closed) => {
        server.close(closed);
        server.closeAllConnections();
      }),
  };
}

/** A page with empty storage. Its test fails if the page throws, or asks another host for anything. */
async function openPage(browser, origin, path, options) {
  const context = await browser.newContext({ baseURL: origin, ...options });
  const faults = [];
  context.on("weberror", (fault) => faults.push(`The page threw: ${fault.error().message}`));
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(`The page asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(path);
  return page;
}

/**
 * A group of tests in Chromium, on the folder that `build()` promises. `define` gets `open(path, options)`, which
 * gives a Playwright page; `options` are those of a browser context, such as `viewport` and `colorScheme`.
 *
 * With no browser, nothing is built and the group is skipped with a notice, or fails if REQUIRE_BROWSER is set.
 */
export function describeInChromium(title, build, define) {
  const executablePath = findChromium();
  if (!executablePath) {
    const cause = "Chromium was not found. Put it on PATH, or set CHROMIUM_PATH.";
    if (process.env.REQUIRE_BROWSER) {
      test(title, () => expect.fail(`REQUIRE_BROWSER is set, and ${cause}`));
    } else {
      // Not console.warn: a reporter may hide the console of tests that did not fail.
      process.stderr.write(`\nSkipped the browser tests of ${title}: ${cause}\n`);
      describe.skip(title, () => define());
    }
    return;
  }
  describe(title, () => {
    let server: Awaited<ReturnType<typeof serve>>;
    let browser: Browser;
    // Building the whole site takes minutes on a busy machine.
    beforeAll(async () => {
      server = await serve(await build());
      browser = await launch(executablePath);
    }, 600_000);
    afterAll(() => Promise.all([browser?.close(), server?.close()]));
    define((path = "/", options = {}) => openPage(browser, server.origin, path, options));
  });
}
