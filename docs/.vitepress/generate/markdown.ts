/** Generated pages, by their path from docs/. */
export type Pages = ReadonlyMap<string, string>;

type Block = string | false | undefined | readonly Block[];

/** Paragraphs, tables and the like, with a blank line between them. Empty ones are left out. */
export function blocks(...parts: Block[]): string {
  return parts
    .map((part) => (Array.isArray(part) ? blocks(...part) : part))
    .filter(Boolean)
    .join("\n\n");
}

/** A fence of tildes: the tests run what stands between backticks, and this code is run where it comes from. */
export function fence(code: string, language = "ts"): string {
  return `~~~~${language}\n${code.trimEnd()}\n~~~~`;
}

export const code = (text: string): string => `\`${text}\``;

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\s+/g, " ")).join(" | ")} |`;
  return rows.length === 0 ? "" : [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

export function firstSentence(text: string): string {
  return text.replace(/\s+/g, " ").replace(/(?<=\.) (?=[A-Z`]).*/, "");
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[], last = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

export function kebab(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
}
