import { spawn } from "node:child_process";
import { once } from "node:events";
import { Result, Task } from "preface";
import { expect, onTestFinished, test } from "vitest";
import { fetchItems, limits } from "../../examples/flaky-fetch/client.js";
import { startServer } from "../../examples/flaky-fetch/server.js";
import { root } from "../support/project.js";

test("the server sees the limits hold, and no item is lost", async () => {
  const { url, ledger, close } = await startServer();
  onTestFinished(close);
  const began = performance.now();
  const ids = [...Array(1000).keys()];
  const result = await Task.run(fetchItems(url, ids.length, () => {}));

  expect(result).toEqual(Result.ok(ids.map((id) => ({ id, name: `item ${id}` }))));
  expect(new Set(ledger.served)).toEqual(new Set(ids));
  expect(ledger.arrivals.length).toBeGreaterThan(1100);
  expect(ledger.mostOpen).toBeGreaterThan(1);
  expect(ledger.mostOpen).toBeLessThanOrEqual(25);

  // A slow machine only delays requests, so neither bound depends on its speed. The second allows for the
  // requests that were sent before a window and arrive within it.
  const { maxCalls, windowMs, concurrency } = limits;
  const early = ledger.arrivals.filter((at, index) => at - began < Math.floor(index / maxCalls) * windowMs);
  const crowded = ledger.arrivals.filter(
    (at, index) => ledger.arrivals[index + maxCalls + concurrency] - at < windowMs,
  );
  expect({ early, crowded }).toEqual({ early: [], crowded: [] });
});

// Windows has no signals to send: `kill` there ends the process outright.
test.skipIf(process.platform === "win32")(
  "Ctrl-C closes the server, and the program ends by itself",
  async () => {
    const child = spawn(process.execPath, ["--import=tsx", "examples/flaky-fetch.ts"], { cwd: root });
    onTestFinished(() => void child.kill());
    const chunks = [];
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => chunks.push(text));
    child.stdout.once("data", () => child.kill("SIGINT"));

    expect(await once(child, "close")).toEqual([130, null]);
    expect(chunks.join("")).toMatch(
      /^(\d00 of 1000\n)+\nThe server has closed\. .*\nStopped after \d{3} items\.\n$/,
    );
  },
);
