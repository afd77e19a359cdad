import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { type EditorState, type Extension, Prec, StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import type { Described } from "../site/type-text.js";
import { ask } from "./language.js";
import type { Document } from "./language-service.js";

export type Surroundings = Omit<Document, "text">;

function card({ type, about }: Described): HTMLElement {
  const element = (tag: string, textContent: string) =>
    Object.assign(document.createElement(tag), { textContent });
  const [whole, prose] = [element("div", ""), element("p", "")];
  // Every second piece stood between backticks.
  prose.append(...about.split("`").map((piece, index) => element(index % 2 ? "code" : "span", piece)));
  whole.append(element("pre", type), ...(about ? [prose] : []));
  return Object.assign(whole, { className: "type-card", role: "tooltip" });
}

const showAtCursor = StateEffect.define<Tooltip | null>();
const tooltipAtCursor = StateField.define<Tooltip | null>({
  create: () => null,
  update: (shown, { effects, docChanged, selection }) => {
    const asked = effects.find((effect) => effect.is(showAtCursor));
    return asked ? asked.value : docChanged || selection ? null : shown;
  },
  provide: (field) => showTooltip.from(field),
});

const icons: Readonly<Record<string, string>> = {
  const: "constant",
  let: "variable",
  var: "variable",
  parameter: "variable",
  alias: "namespace",
  module: "namespace",
};

/** Type errors, hovers and completion. An editor still works without them, so a failed question shows nothing. */
export function assistance(surroundings: () => Surroundings): Extension {
  const documentOf = ({ doc }: EditorState): Document => ({ ...surroundings(), text: doc.toString() });
  const quietly: <T>(question: Parameters<typeof ask<T>>[0]) => Promise<T | undefined> = (question) =>
    ask(question).catch(() => undefined);

  async function typeAt({ state }: EditorView, position: number): Promise<Tooltip | null> {
    const info = await quietly((service) => service.hover(documentOf(state), position));
    return info ? { pos: info.from, end: info.to, create: () => ({ dom: card(info) }) } : null;
  }

  function showType(view: EditorView): boolean {
    const { state } = view;
    void typeAt(view, state.selection.main.head).then((tooltip) => {
      if (view.state.doc !== state.doc) return;
      const spoken = tooltip?.create(view).dom.textContent ?? "No type here";
      view.dispatch({ effects: [showAtCursor.of(tooltip), EditorView.announce.of(spoken)] });
    });
    return true;
  }

  function hideType(view: EditorView): boolean {
    view.dispatch({ effects: showAtCursor.of(null) });
    return false;
  }

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    if (!explicit && !context.matchBefore(/[a-z_$][\w$]*|[^.\d]\./i)) return null;
    const held = documentOf(state);
    const entries = (await quietly((service) => service.completions(held, pos))) ?? [];
    const options = entries.map(({ name, kind, rank }) => ({
      label: name,
      type: icons[kind] ?? kind,
      boost: -rank,
      info: async () => {
        const details = await quietly((service) => service.completionDetails(held, pos, name));
        return details ? card(details) : null;
      },
    }));
    return { from: context.matchBefore(/[\w$]*/)?.from ?? pos, options, validFor: /^[\w$]*$/ };
  }

  return [
    linter(
      async ({ state }) => {
        const problems = (await quietly((service) => service.problems(documentOf(state)))) ?? [];
        return problems.map((problem) => ({ ...problem, severity: "error" }));
      },
      { delay: 400 },
    ),
    hoverTooltip(typeAt),
    autocompletion({ override: [complete] }),
    tooltipAtCursor,
    Prec.high(
      keymap.of([
        { key: "Mod-i", run: showType },
        { key: "Escape", run: hideType },
      ]),
    ),
  ];
}
