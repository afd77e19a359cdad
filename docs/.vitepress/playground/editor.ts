import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";

// Every colour is one of the site's variables, so the editor follows its light and dark themes.
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--vp-c-red-1)" },
  { tag: [tags.string, tags.regexp], color: "var(--vp-c-green-1)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--vp-c-yellow-1)" },
  { tag: [tags.typeName, tags.className], color: "var(--vp-c-purple-1)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--vp-c-indigo-1)",
  },
  { tag: tags.comment, color: "var(--vp-c-text-2)" },
]);

const theme = EditorView.theme({
  "&": { background: "var(--vp-code-block-bg)", color: "var(--vp-c-text-1)", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--vp-font-family-mono)", lineHeight: "1.65" },
  ".cm-content": { padding: "12px 0" },
  // The rest of a wrapped line hangs under its start.
  ".cm-line": { paddingLeft: "calc(4ch + 4px)", textIndent: "-4ch" },
  ".cm-cursor": { borderLeftColor: "var(--vp-c-text-1)" },
  ".cm-gutters": { background: "var(--vp-code-block-bg)", color: "var(--vp-c-text-2)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "transparent" },
  "&.cm-focused .cm-activeLine": { background: "var(--vp-c-default-soft)" },
  ".cm-selectionBackground": { background: "var(--vp-c-indigo-soft) !important" },
  ".cm-tooltip, .cm-panels": { background: "var(--vp-c-bg-elv)", color: "var(--vp-c-text-1)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { margin: "0" },
  ".cm-textfield, .cm-button": { background: "var(--vp-c-bg)" },
});

export interface Editor {
  text(): string;
  /** Shows another document, with an undo history of its own. */
  open(text: string): void;
  /** Replaces the text, as an edit that can be undone. */
  replace(text: string): void;
  destroy(): void;
}

export function createEditor(parent: Element, on: { change(text: string): void; run(): void }): Editor {
  const run = (): boolean => {
    on.run();
    return true;
  };
  const extensions: Extension = [
    basicSetup,
    javascript({ typescript: true }),
    syntaxHighlighting(colours),
    theme,
    EditorView.lineWrapping,
    Prec.highest(keymap.of([{ key: "Mod-Enter", run }])),
    EditorView.contentAttributes.of({ "aria-label": "Your code" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && on.change(state.doc.toString())),
  ];
  const view = new EditorView({ parent });
  return {
    text: () => view.state.doc.toString(),
    open: (doc) => view.setState(EditorState.create({ doc, extensions })),
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    destroy: () => view.destroy(),
  };
}
