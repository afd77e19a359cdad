import pLimit from "p-limit";
import { upTo, withMixed } from "../workloads.mjs";

export function warmUp() {
  const limited = pLimit(2);
  return withMixed((a, f) => limited(async (x) => f(x), a));
}

export function limit(n) {
  const inputs = upTo(n);
  const job = async (i) => i * 2;
  return () => {
    const limited = pLimit(16);
    return Promise.all(inputs.map((i) => limited(job, i)));
  };
}
