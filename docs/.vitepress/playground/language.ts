import { type Remote, wrap } from "comlink";
import { withBase } from "vitepress";
import type { LanguageService } from "./language-service.js";

let current: { service: Remote<LanguageService>; failure: Promise<never> } | undefined;

function start(): NonNullable<typeof current> {
  const worker = new Worker(withBase("/editor/language-worker.js"));
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => {
      // The next question tries again.
      current = undefined;
      worker.terminate();
      reject(new Error("The compiler did not load"));
    };
  });
  return { service: wrap(worker), failure };
}

/** Asks TypeScript. The first question loads it, in a worker that all the site's editors share. */
export function ask<T>(question: (service: Remote<LanguageService>) => Promise<T>): Promise<T> {
  current ??= start();
  return Promise.race([question(current.service), current.failure]);
}
