// A Task loop must not keep its past steps. Run it as: node --max-old-space-size=64 bench/long-loop.mjs
import { Task } from "preface";

const steps = 10_000_000;
// One step in a hundred waits on a real promise.
const step = (count) =>
  count % 100 === 0 ? Task.fromPromise(async () => count + 1) : Task.sync(() => count + 1);
const loop = (count) => (count === steps ? Task.pure(count) : Task.bind(step(count), loop));

const { value } = await Task.run(loop(0));
console.log(`A Task loop ran ${value.toLocaleString("en-US")} steps`);
