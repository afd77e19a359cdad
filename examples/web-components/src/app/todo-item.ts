import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { component } from "../elements/component.js";
import { css } from "../elements/css.js";
import { elementRef } from "../elements/element-ref.js";
import { model } from "../elements/model.js";
import { cell } from "../ref/cell.js";
import { current, Ref } from "../ref/ref.js";
import { controls } from "./controls.js";
import type { Todo } from "./todos.js";

export const TodoItem = component<Todo, { mark: boolean; rename: string; remove: undefined }>("todo-item", {
  styles: [
    controls,
    css`
      :host { display: flex; align-items: center; min-height: 48px; }
      label { display: flex; flex: 1; align-items: center; gap: 12px; padding: 8px 0; overflow-wrap: anywhere; }
      [type="checkbox"] { flex: none; width: 20px; height: 20px; margin: 0; accent-color: var(--accent); }
      :checked + span { color: var(--muted); text-decoration: line-through; }
      button { padding: 0 6px; }
    `,
  ],
  setup({ props, emit, watch }) {
    const editing = cell(false);
    const draft = cell("");
    const field = elementRef(HTMLInputElement);
    watch(field, (input) => input?.focus());

    function edit(): void {
      draft.set(current(props).title);
      editing.set(true);
    }

    function save(): void {
      // Removing the field blurs it, which must not save an edit that was cancelled.
      if (!current(editing)) return;
      const title = current(draft).trim();
      editing.set(false);
      if (title !== "") emit("rename", title);
    }

    function onKey({ key, isComposing }: KeyboardEvent): void {
      if (isComposing) return;
      if (key === "Enter") save();
      if (key === "Escape") editing.set(false);
    }

    const editor = Ref.map(
      model(draft),
      (bound) =>
        html`<input type="text" aria-label="Title" ${field.here} ${bound} @keydown=${onKey} @blur=${save} />`,
    );
    const row = Ref.map(
      props,
      ({ title, done }) => html`
        <label>
          <input type="checkbox" .checked=${live(done)} @change=${() => emit("mark", !done)} />
          <span>${title}</span>
        </label>
        <button aria-label="Edit ${title}" @click=${edit}>Edit</button>
        <button aria-label="Remove ${title}" @click=${() => emit("remove", undefined)}>Remove</button>
      `,
    );
    return Ref.bind(editing, (isEditing) => (isEditing ? editor : row));
  },
});
