import type { LawResult } from "preface/laws";

/** An example, with both values as text. `mismatch` is absent when it passed. */
export interface ExampleResult {
  readonly code: string;
  readonly mismatch?: { readonly expected: string; readonly actual: string } | { readonly error: string };
}

export interface Graded {
  readonly kind: "solved" | "wrong";
  readonly examples: readonly ExampleResult[];
  readonly lawCount: number;
  /** One fault breaks many laws, so checking ends at the first. */
  readonly brokenLaw?: LawResult;
}

/** A run that ended before it could be graded. */
export interface Halted {
  readonly kind: "halted";
  readonly title: string;
  readonly detail: string;
}

export type Verdict = Graded | Halted;

export const halted = (title: string, detail: string): Halted => ({ kind: "halted", title, detail });

/** What the worker tells the page. */
export type Message =
  | { readonly kind: "started" }
  | { readonly kind: "printed"; readonly line: string }
  | { readonly kind: "finished"; readonly verdict: Verdict };
