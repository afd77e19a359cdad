import type { DeclarationReflection } from "typedoc";
import ts from "typescript";

/** What a doc comment says. */
export interface Prose {
  /** Its text, as Markdown. */
  readonly text: string;
  /** The code of each `@example`. */
  readonly examples: readonly string[];
}

const joined = (parts: readonly { text: string }[] = []): string => parts.map(({ text }) => text).join("");
const distinct = (texts: readonly string[]): string[] => [...new Set(texts)].filter((text) => text !== "");

function merged(all: readonly Prose[]): Prose {
  return {
    text: distinct(all.map(({ text }) => text)).join("\n\n"),
    examples: distinct(all.flatMap(({ examples }) => examples)),
  };
}

function ofReflection(reflection: DeclarationReflection): Prose {
  const comments = [reflection, ...(reflection.signatures ?? [])].flatMap(({ comment }) => comment ?? []);
  return merged(
    comments.map((comment) => ({
      text: joined(comment.summary),
      examples: comment
        .getTags("@example")
        .map(({ content }) => joined(content).replace(/^```\w*\n|\n```$/g, "")),
    })),
  );
}

function ofCall(call: ts.Signature, checker: ts.TypeChecker): Prose {
  const examples = call.getJsDocTags().filter(({ name }) => name === "example");
  return {
    text: ts.displayPartsToString(call.getDocumentationComment(checker)),
    examples: examples.map(({ text }) => joined(text)),
  };
}

/** A declaration's own comment. Without one, it has that of its type's call signatures, as an editor shows. */
export function proseOf(
  reflection: DeclarationReflection,
  type: ts.Type | undefined,
  checker: ts.TypeChecker,
): Prose {
  const own = ofReflection(reflection);
  if (own.text !== "" || !type) return own;
  return merged([own, ...type.getCallSignatures().map((call) => ofCall(call, checker))]);
}
