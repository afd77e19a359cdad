import type { Exercise } from "./exercise.js";
import { grade } from "./grade.js";
import type { Message } from "./verdict.js";

const tell = (message: Message): void => postMessage(message);

addEventListener("message", async ({ data }: MessageEvent<{ exercise: Exercise; source: string }>) => {
  tell({ kind: "started" });
  const verdict = await grade(data.exercise, data.source, (line) => tell({ kind: "printed", line }));
  tell({ kind: "finished", verdict });
});
