import type { MarkdownOptions } from "vitepress";

const scopes = {
  comment: ["comment", "punctuation.definition.comment"],
  keyword: ["keyword", "storage"],
  string: ["string", "punctuation.definition.string"],
  constant: ["constant", "support", "entity.name.type", "variable.other.constant", "entity.name.tag"],
  function: ["entity.name.function", "support.function"],
  text: ["meta.template.expression", "variable.other.readwrite", "variable.other.object"],
};

/** One theme whose colours are variables of theme/code.css. A light and a dark theme would read all code twice. */
export const syntaxTheme = {
  name: "preface",
  fg: "var(--code-text)",
  bg: "transparent",
  settings: Object.entries(scopes).map(([colour, scope]) => ({
    scope,
    settings: { foreground: `var(--code-${colour})` },
  })),
};

/** Marks what theme/code.css needs to wrap code well: the indent of each line, and each result. */
export const wrapping: NonNullable<MarkdownOptions["codeTransformers"]>[number] = {
  name: "wrapping",
  line(node, number) {
    const indent = this.tokens[number - 1]
      .map(({ content }) => content)
      .join("")
      .search(/\S/);
    if (indent > 0) node.properties.style = `--indent:${indent}`;
  },
  span(node, _line, column, _lineNode, { content }) {
    if (column > 0 && /^\s*\/\/ (=>|throws)/.test(content)) this.addClassToHast(node, "result");
  },
};
