import { together } from "@preface/make/internal/values";
import { type Exit, type Node, node } from "./nodes.js";

/** What takes the place of `step` in a cancelled run. A failure no longer matters, but a bug must not be lost. */
export function cancellation(step?: Node): Extract<Exit, { op: "Cancelled" }> {
  if (step?.op === "Cancelled") return step;
  return node("Task", "Cancelled", step?.op === "Thrown" ? [step.first] : [], undefined);
}

/** `exit`, after a clean-up in which `faults` went wrong. No handler could answer for them all, so it is a bug. */
export function withFaults(exit: Exit, faults: readonly unknown[]): Exit {
  if (faults.length === 0) return exit;
  if (exit.op === "Cancelled") return node(exit._tag, "Cancelled", exit.first.concat(faults), undefined);
  return node(exit._tag, "Thrown", together(exit.op === "Ok" ? faults : [exit.first, ...faults]), undefined);
}

/** Runs `cleanUp`, and then ends as `exit` did, unless the clean-up went wrong. The caller shields it. */
export function closing(exit: Exit, cleanUp: Node): Node {
  return node(cleanUp._tag, "Handle", cleanUp, (cleaned) => {
    if (cleaned.op === "Ok") return exit;
    return exit.op === "Ok" ? cleaned : withFaults(exit, [cleaned.first]);
  });
}
