import { $, resumed, start } from "../sequencing/block.js";
import type { Family } from "./family.js";
import { type Close, nodes, type Program } from "./nodes.js";

type Body = (unwrap: never, ...args: unknown[]) => unknown;

/** `gen` and `genFn` for programs whose steps continue at most once. The loop then drives the generator itself. */
export function blocks({ kind, handle }: Family, shield = (cleanUp: Program) => cleanUp): object {
  const gen = nodes("Gen", kind);
  const pause = nodes("Paused", kind);
  const close: Close = (block, failure) => {
    const paused = block.return(undefined);
    if (paused.done) return failure;
    // A failure in the clean-up ends the block again, for the sake of an outer `finally`. The first is the result.
    const cleanUp = gen(() => pause(resumed(block, paused), close));
    return handle(shield(cleanUp), () => failure);
  };
  return {
    gen: (body: Body) => gen(() => pause(start("gen", body($)), close)),
    genFn:
      (body: Body) =>
      (...args: unknown[]) =>
        gen(() => pause(start("gen", body($, ...args)), close)),
  };
}
