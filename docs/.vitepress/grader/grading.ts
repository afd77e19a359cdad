import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Submission } from "./grade.js";
import { finding, limitInSeconds, type Message, tooSlow, type Verdict } from "./verdict.js";

const script = fileURLToPath(new URL("./grading-process.ts", import.meta.url));
const ended = finding("Your code ended the process", "Look for a loop that fills the memory.");

/** Grades answers, one at a time, in a child process. One that takes too long costs only that process. */
export function startGrading() {
  let child: ChildProcess | undefined;

  function stop(): void {
    child?.kill("SIGKILL");
    child = undefined;
  }

  function grade(submission: Submission, print: (line: string) => void): Promise<Verdict> {
    child ??= fork(script, {
      execArgv: ["--import", import.meta.resolve("tsx")],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    const grader = child;
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (verdict: Verdict): void => {
        clearTimeout(timer);
        grader.removeAllListeners("message").removeAllListeners("exit");
        resolve(verdict);
      };
      const giveUp = (verdict: Verdict): void => {
        finish(verdict);
        stop();
      };
      grader.on("exit", () => giveUp({ findings: [ended] }));
      grader.on("message", (message: Message) => {
        if (message.kind === "started")
          timer = setTimeout(() => giveUp({ findings: [tooSlow] }), limitInSeconds * 1000);
        if (message.kind === "printed") print(message.line);
        if (message.kind === "finished") finish(message.verdict);
      });
      grader.send(submission);
    });
  }

  return { grade, stop };
}
