/** One thing that is wrong, as text that a page and a terminal can both show. */
export interface Finding {
  readonly title: string;
  readonly rows: readonly (readonly [label: string, text: string])[];
}

export interface Verdict {
  /** Empty when the exercise is solved. */
  readonly findings: readonly Finding[];
  /** What was tried, and how much of it passed. */
  readonly summary?: string;
  /** The hint of the common mistake that this answer looks like. */
  readonly hint?: string | undefined;
}

export const finding = (title: string, text: string, label = ""): Finding => ({
  title,
  rows: [[label, text]],
});

export const limitInSeconds = 5;

export const tooSlow: Finding = finding(
  `Stopped after ${limitInSeconds} seconds`,
  "Look for an endless loop, or a promise that never settles.",
);

/** What a worker or a process that runs code tells the one that started it. */
export type Message =
  | { readonly kind: "started" }
  | { readonly kind: "printed"; readonly line: string }
  | { readonly kind: "finished"; readonly verdict: Verdict };
