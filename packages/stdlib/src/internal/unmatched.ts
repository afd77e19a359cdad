import { isInstance } from "@preface/make/internal/values";
import { showContents } from "./show.js";

const longest = 500;

/** The error for a value that no case takes. Its message shows the value, and its `cause` is the value. */
export function unmatched(where: string, value: unknown): Error {
  // An error prints as its name and message, but it is matched by its fields.
  const text = showContents(isInstance(value, Error) && "_tag" in value ? { ...value } : value);
  const shown = text.length > longest ? `${text.slice(0, longest)}…` : text;
  return new Error(`${where}: no case matches ${shown}`, { cause: value });
}
