// Fetches 1,000 items from a server that fails, stalls and hangs up: 25 at a time, under a rate limit, with
// retries and timeouts. Ctrl-C aborts the open requests and closes the server.
import { Result, Task } from "preface";
import { fetchItems } from "./flaky-fetch/client.js";
import { type FlakyServer, startServer } from "./flaky-fetch/server.js";

const count = 1000;
let fetched = 0;

function showProgress(): void {
  const line = `${++fetched} of ${count}`;
  if (process.stdout.isTTY) process.stdout.write(`\r${line}`);
  else if (fetched % 100 === 0) console.log(line);
}

const stop = Task.genFn(function* ($, server: FlakyServer) {
  yield* $(Task.fromPromise(() => server.close()));
  const { arrivals, mostOpen } = server.ledger;
  console.log(`\nThe server has closed. It saw ${arrivals.length} requests, at most ${mostOpen} at a time.`);
});

const program = Task.bracket(
  Task.fromPromise(startServer),
  (server) => fetchItems(server.url, count, showProgress),
  (server) => stop(server),
);

const ctrlC = new AbortController();
process.once("SIGINT", () => ctrlC.abort());

try {
  const result = await Task.run(program, { signal: ctrlC.signal });
  if (Result.isOk(result)) console.log(`Fetched all ${result.value.length} items.`);
  else {
    console.error("Gave up:", result.error);
    process.exitCode = 1;
  }
} catch (thrown) {
  if (thrown !== ctrlC.signal.reason) throw thrown;
  console.log(`Stopped after ${fetched} items.`);
  process.exitCode = 130;
}
