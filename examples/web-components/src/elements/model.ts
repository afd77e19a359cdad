import { noChange } from "lit-html";
import { Directive, type DirectiveResult, directive, type ElementPart } from "lit-html/directive.js";
import type { Cell } from "../ref/cell.js";
import { Ref } from "../ref/ref.js";

class Model extends Directive {
  render(_text: string, _write: (text: string) => void): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [text, write]: Parameters<this["render"]>): typeof noChange {
    if (!(element instanceof HTMLInputElement)) throw new TypeError("model: must stand in an <input>");
    // Writing the text that is there already would move the caret.
    if (element.value !== text) element.value = text;
    element.oninput = () => write(element.value);
    return noChange;
  }
}

const bound = directive(Model);

/** Two-way binding. In `<input ${yield* $(model(text))}>`, typing writes the cell, and writing it changes the field. */
export const model = (text: Cell<string>): Ref<DirectiveResult> =>
  Ref.map(text, (now) => bound(now, text.set));
