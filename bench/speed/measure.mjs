// Times one side of one workload, in a process of its own:
//   node bench/speed/measure.mjs <side> <workload> <size> <alone|mixed>
import { isDeepStrictEqual } from "node:util";
import { median } from "../median.mjs";
import * as plain from "./sides/plain.mjs";

const [sideName, workload, size, mode] = process.argv.slice(2);
const side = await import(`./sides/${sideName}.mjs`);
if (mode === "mixed") await side.warmUp();

const kilobytesBefore = process.resourceUsage().maxRSS;
const run = await side[workload](Number(size));

/** Runs at least `count` times, and for at least `ms`. */
async function repeat(count, ms) {
  const times = [];
  for (const until = performance.now() + ms; times.length < count || performance.now() < until; ) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return times;
}

await repeat(2, 200);
const ms = median(await repeat(5, 400));
const megabytes = (process.resourceUsage().maxRSS - kilobytesBefore) / 1024;

if (!isDeepStrictEqual(await run(), await plain[workload](Number(size))())) {
  throw new Error(`${sideName} gave a wrong result for ${workload}`);
}
console.log(JSON.stringify({ ms, megabytes }));
