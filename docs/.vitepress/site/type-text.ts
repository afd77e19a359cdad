import ts from "typescript";

/** `f<string, number>(a: string)` as `f(a: string)`: at a call, the parameters already show those types. */
function withoutTypeArguments(text: string): string {
  const head = /^(const|function) [\w.]+(: )?(?=<)|^[\w.]+(: )?(?=<)/.exec(text)?.[0];
  if (!head) return text;
  let depth = 0;
  for (const { 0: sign, index } of text.matchAll(/=>|[<>]/g)) {
    depth += sign === "<" ? 1 : sign === ">" ? -1 : 0;
    if (depth === 0) return text[index + 1] === "(" ? head + text.slice(index + 1) : text;
  }
  return text;
}

/** The type on one line, without where it was imported from or how many other forms it has. */
function tidied(text: string): string {
  const type = text
    .replace(/\n(import|export) [\w.]+$/, "")
    .replace(/^\((alias|property|method|parameter)\) /, "")
    .replace(/import\("[^"]*"(, \{.*?\} \})?\)\./g, "")
    .replace(/ \(\+\d+ overloads?\)$/, "")
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }");
  return withoutTypeArguments(type);
}

export interface Described {
  readonly type: string;
  readonly about: string;
}

/** What a hover shows: the type, and the first paragraph of the doc comment. */
export function described({
  displayParts,
  documentation,
}: Pick<ts.QuickInfo, "displayParts" | "documentation">): Described {
  const about = ts.displayPartsToString(documentation).split("\n\n")[0];
  return { type: tidied(ts.displayPartsToString(displayParts)), about };
}
