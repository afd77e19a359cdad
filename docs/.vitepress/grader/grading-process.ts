// The child process of the `exercises` command, which can be stopped if an answer loops.
import { grade, type Submission } from "./grade.js";
import { show } from "./output.js";
import { finding, type Message } from "./verdict.js";

const tell = (message: Message): void => void process.send?.(message);

process.on("uncaughtException", (thrown) => {
  tell({ kind: "finished", verdict: { findings: [finding("Your code threw", show(thrown))] } });
});
process.on("message", async (submission: Submission) => {
  tell({ kind: "started" });
  tell({ kind: "finished", verdict: await grade(submission, (line) => tell({ kind: "printed", line })) });
});
