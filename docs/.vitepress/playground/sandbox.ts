import { withBase } from "vitepress";
import { limitInSeconds, type Message, tooSlow, type Verdict } from "../grader/verdict.js";
import type { Job } from "./runner-worker.js";

// A worker of the page would share its origin, with its storage and its network. One that a sandboxed frame
// starts has no origin, and inherits the frame's policy, which allows no request.
const frameText = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
onmessage = ({ data: { script, job }, ports }) => {
  self.worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  self.worker.postMessage(job, ports);
};
</script>`;

let loaded: string | undefined;

async function runnerScript(): Promise<string> {
  if (loaded) return loaded;
  const response = await fetch(withBase("/editor/runner-worker.js"));
  if (!response.ok) throw new Error(`The runner did not load: ${response.status}`);
  loaded = await response.text();
  return loaded;
}

/** Runs a job in a new worker, so that no run can spoil the next. Once `signal` is aborted, it never settles. */
export async function runInSandbox(
  job: Job,
  print: (line: string) => void,
  signal: AbortSignal,
): Promise<Verdict> {
  const script = await runnerScript();
  return new Promise((resolve) => {
    if (signal.aborted) return;
    const frame = document.createElement("iframe");
    const { port1, port2 } = new MessageChannel();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const end = (): void => {
      clearTimeout(timer);
      port1.close();
      // A worker ends with the document that started it.
      frame.remove();
    };
    const finish = (verdict: Verdict): void => {
      end();
      resolve(verdict);
    };
    signal.addEventListener("abort", end);

    port1.onmessage = ({ data }: MessageEvent<Message>) => {
      // The clock starts once the worker has loaded: a slow machine is not an endless loop.
      if (data.kind === "started")
        timer ??= setTimeout(() => finish({ findings: [tooSlow] }), limitInSeconds * 1000);
      if (data.kind === "printed") print(data.line);
      if (data.kind === "finished") finish(data.verdict);
    };
    frame.sandbox.add("allow-scripts");
    frame.hidden = true;
    frame.srcdoc = frameText;
    frame.onload = () => frame.contentWindow?.postMessage({ script, job }, "*", [port2]);
    document.body.append(frame);
  });
}
