import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Prec, StateEffect } from "@codemirror/state";
import { EditorView, keymap, tooltips } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import { assistance, type Surroundings } from "./assistance.js";

// Every colour is one of the site's variables, so the editor follows its light and dark themes.
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName, tags.className], color: "var(--code-constant)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--code-function)",
  },
  { tag: tags.comment, color: "var(--code-comment)" },
]);

const theme = EditorView.theme({
  "&": { color: "var(--code-text)", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--vp-font-family-mono)", lineHeight: "1.65" },
  ".cm-content": { padding: "12px 0" },
  // The rest of a wrapped line hangs under its start.
  ".cm-line": { paddingLeft: "calc(4ch + 4px)", textIndent: "-4ch" },
  ".cm-cursor": { borderLeftColor: "var(--vp-c-text-1)" },
  ".cm-gutters": { background: "none", color: "var(--vp-c-text-2)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "transparent" },
  "&.cm-focused .cm-activeLine": { background: "var(--vp-c-default-soft)" },
  ".cm-selectionBackground": { background: "var(--vp-c-indigo-soft) !important" },
  ".cm-tooltip, .cm-panels": { background: "var(--vp-c-bg-elv)", color: "var(--vp-c-text-1)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { margin: "0" },
  ".cm-tooltip": { maxWidth: "min(620px, calc(100vw - 16px))", borderColor: "var(--vp-c-border)" },
  ".cm-tooltip.cm-completionInfo": { padding: "0" },
  // With no room beside the list, it would cover it.
  ".cm-completionInfo-left-narrow, .cm-completionInfo-right-narrow": { display: "none" },
  ".cm-diagnostic": { maxHeight: "30vh", overflow: "auto", overflowWrap: "anywhere" },
  ".cm-textfield, .cm-button": { background: "var(--vp-c-bg)" },
});

export interface Options {
  readonly parent: Element;
  readonly text: string;
  surroundings(): Surroundings;
  changed(text: string): void;
  run(): void;
}

export interface Editor {
  /** Replaces the text, as an edit that can be undone. */
  replace(text: string): void;
  focus(): void;
  destroy(): void;
}

export function createEditor({ parent, text, surroundings, changed, run }: Options): Editor {
  const runAndStop = (): boolean => {
    run();
    return true;
  };
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(colours),
      theme,
      EditorView.lineWrapping,
      // In the page's text, a list of completions would be styled as prose.
      tooltips({ parent: document.body }),
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: runAndStop }])),
      EditorView.contentAttributes.of({ "aria-label": "Your code" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
    ],
  });

  // The compiler is large, so it is loaded only when the reader turns to the editor.
  const untouched = new AbortController();
  const assist = (): void => {
    untouched.abort();
    view.dispatch({ effects: StateEffect.appendConfig.of(assistance(surroundings)) });
  };
  for (const event of ["focusin", "mousemove"])
    parent.addEventListener(event, assist, { signal: untouched.signal });

  return {
    replace(insert) {
      const { doc } = view.state;
      if (insert !== doc.toString()) view.dispatch({ changes: { from: 0, to: doc.length, insert } });
    },
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
