import type { Functor, HKT, Kind } from "@preface/specs";
import { proceed, type Rest, type Stop } from "./loop.js";
import { answer, type Program, typed } from "./nodes.js";

/** One way for a program to go on. Once it is `folded`, `result` is what that way comes to. */
interface Branch {
  readonly next: Program;
  readonly rest: Rest;
  folded: boolean;
  result: unknown;
}

/** An instruction that waits for its branches. The branch that it `ends` then gets its result. */
interface Fork<F extends HKT> {
  readonly branches: Kind<F, Branch>;
  readonly ends: Branch;
}

/**
 * Folds a program whose requests are values of the functor `F`, from its ends back to its start.
 *
 * Folding each branch inside `F.map` would nest a call for each instruction. So a first `map` only finds the
 * branches, a loop folds them, and a second `map` puts their results in place. A lazy functor shows no branch at
 * first: there, each is folded when `collapse` asks for it.
 */
export function fold<F extends HKT>(
  where: string,
  F: Functor.Core<F>,
  program: Program,
  collapse: (instruction: Kind<F, unknown>) => unknown,
): unknown {
  const open = ({ value, rest }: Stop, ends: Branch): (Branch | Fork<F>)[] => {
    const found: Branch[] = [];
    let searching = true;
    const branches = F.map(typed<Kind<F, unknown>>(value), (held) => {
      const branch = branchOf(answer(held), rest);
      if (searching) found.push(branch);
      return branch;
    });
    searching = false;
    return [{ branches, ends }, ...found.reverse()];
  };

  const resultOf = (start: Branch): unknown => {
    const jobs: (Branch | Fork<F>)[] = start.folded ? [] : [start];
    for (let job = jobs.pop(); job; job = jobs.pop()) {
      if ("ends" in job) {
        close(job.ends, collapse(F.map(job.branches, resultOf)));
        continue;
      }
      const stop = proceed(where, job.next, job.rest);
      if (stop.reason === "Request") for (const next of open(stop, job)) jobs.push(next);
      else close(job, stop.value);
    }
    return start.result;
  };

  return resultOf(branchOf(program, undefined));
}

function branchOf(next: Program, rest: Rest): Branch {
  return { next, rest, folded: false, result: undefined };
}

function close(branch: Branch, result: unknown): void {
  branch.folded = true;
  branch.result = result;
}
