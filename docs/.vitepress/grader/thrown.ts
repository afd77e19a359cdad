import { isMutation } from "./freeze.js";
import { fileMark, ImportError } from "./modules.js";
import { show } from "./output.js";

/** Whether the innermost frame that has a place is in a file of the exercise. */
function isRaisedByProgram({ stack = "" }: Error): boolean {
  return stack.match(/^.*:\d+:\d+\)?$/m)?.[0].includes(fileMark) ?? true;
}

/** What was thrown, in words that do not assume a knowledge of the library's inner parts. */
export function explain(thrown: unknown, answer: string): string {
  if (isMutation(thrown)) return "Your code changes a value that it was given. Build a new one instead.";
  if (!(thrown instanceof Error)) return show(thrown);
  if (thrown instanceof ImportError) return thrown.message;
  if (/call stack|too much recursion/.test(thrown.message))
    return "The calls go too deep. Does a function call itself without end?";
  const named = /^[\w.]*?(\w+):/.exec(thrown.message)?.[1];
  const isCalledByAnswer = named !== undefined && answer.includes(`.${named}`);
  if (thrown instanceof SyntaxError || isCalledByAnswer || isRaisedByProgram(thrown)) return show(thrown);
  return "One of your functions gave a value of the wrong shape. Is it wrapped twice, or not at all?";
}
