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
