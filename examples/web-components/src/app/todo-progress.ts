import { html } from "lit-html";
import { component } from "../elements/component.js";
import { css } from "../elements/css.js";
import { navigate } from "../elements/router.js";
import { Ref } from "../ref/ref.js";
import { TodoCard } from "./todo-card.js";
import * as Todos from "./todos.js";

export const TodoProgress = component("todo-progress", {
  styles: [
    css`
      p { margin: 0 0 8px; font-size: 20px; font-weight: 600; }
      progress { width: 100%; accent-color: var(--accent); }
    `,
  ],
  setup({ onMount, onUnmount }) {
    const leave = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") navigate("/");
    };
    onMount(() => addEventListener("keydown", leave));
    onUnmount(() => removeEventListener("keydown", leave));

    return Ref.lift2(Todos.done, Todos.all, (done, all) => {
      const children = html`
        <p>${done.length} of ${all.length} done</p>
        <progress aria-label="Done" value=${done.length} max=${all.length || 1}></progress>
        <span slot="footer">Escape goes back to the list.</span>
      `;
      return TodoCard({}, { children });
    });
  },
});
