import { describe } from "../mechanism/checks.js";
import { type Chain, type Program, typed } from "./nodes.js";

/** What is left to do, innermost first. It is never changed, so a run can go on from one place many times. */
export type Rest = { readonly chain: Chain; readonly outer: Rest } | undefined;

/** Where a run stopped. `value` is the program's result, its error, or the content of its request. */
export interface Stop {
  readonly reason: "Done" | "Failed" | "Request";
  readonly value: unknown;
  readonly rest: Rest;
  readonly register: unknown;
}

/**
 * Runs a program, and then the `rest`, up to the end or the next request. What is left to do is kept in `rest`
 * and not on the call stack, so binds can nest to any depth, on either side.
 */
export function proceed(where: string, program: Program, rest: Rest, register: unknown): Stop {
  // An array is cheaper than `rest`, so chains wait here until a request needs them in a form that can be shared.
  const chains: Chain[] = [];
  for (;;) {
    let value: unknown;
    let failed = false;
    switch (program?._op) {
      case "Bind":
      case "Map":
      case "Recover":
        chains.push(program);
        program = program.first;
        continue;
      case "Pure":
        value = program.first;
        break;
      case "Get":
        value = register;
        break;
      case "Set":
        register = program.first;
        break;
      case "Modify": {
        const { first: change } = program;
        register = change(register as never);
        break;
      }
      case "Append":
        register = { log: program.first, before: register };
        break;
      case "Fail":
        value = program.first;
        failed = true;
        break;
      case "Request":
        for (const chain of chains) rest = { chain, outer: rest };
        return { reason: "Request", value: program.first, rest, register };
      default:
        throw new TypeError(
          `${where}: a callback must give, and $ must take, a step of this monad, but got ${describe(program)}`,
        );
    }
    // The outcome travels outwards, until a callback makes the next program out of it.
    for (;;) {
      let chain = chains.pop();
      if (chain === undefined) {
        if (rest === undefined) return { reason: failed ? "Failed" : "Done", value, rest, register };
        chain = rest.chain;
        rest = rest.outer;
      }
      const { _op, next } = chain;
      if (failed !== (_op === "Recover")) continue;
      value = next(value as never);
      if (_op !== "Map") break;
    }
    program = typed(value);
  }
}
