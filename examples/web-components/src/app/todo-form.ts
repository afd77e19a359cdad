import { html } from "lit-html";
import { component } from "../elements/component.js";
import { css } from "../elements/css.js";
import { elementRef } from "../elements/element-ref.js";
import { model } from "../elements/model.js";
import { cell } from "../ref/cell.js";
import { current, Ref } from "../ref/ref.js";
import { controls } from "./controls.js";

export const TodoForm = component<object, { add: string }>("todo-form", {
  styles: [
    controls,
    css`
      form { display: flex; gap: 8px; }
      button, button:hover { padding: 0 20px; background: var(--accent); color: var(--card); font-weight: 600; }
      button:disabled { opacity: 0.5; cursor: default; }
    `,
  ],
  setup({ emit, onMount }) {
    const draft = cell("");
    const title = Ref.map(draft, (text) => text.trim());
    const field = elementRef(HTMLInputElement);
    onMount(() => current(field)?.focus());

    function submit(event: SubmitEvent): void {
      event.preventDefault();
      emit("add", current(title));
      draft.set("");
    }

    return Ref.gen(function* ($) {
      return html`
        <form @submit=${submit}>
          <input type="text" aria-label="New item" placeholder="What needs doing?"
            ${field.here} ${yield* $(model(draft))} />
          <button ?disabled=${(yield* $(title)) === ""}>Add</button>
        </form>
      `;
    });
  },
});
