import { html, nothing, type TemplateResult } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { component } from "../elements/component.js";
import { css } from "../elements/css.js";
import { Ref } from "../ref/ref.js";
import { controls } from "./controls.js";
import { TodoCard } from "./todo-card.js";
import { TodoForm } from "./todo-form.js";
import { TodoItem } from "./todo-item.js";
import * as Todos from "./todos.js";

function item(todo: Todos.Todo): TemplateResult {
  const on = {
    mark: (done: boolean) => Todos.change(todo.id, { done }),
    rename: (title: string) => Todos.change(todo.id, { title }),
    remove: () => Todos.remove(todo.id),
  };
  return html`<li>${TodoItem(todo, { on })}</li>`;
}

export const TodoList = component<{ todos: readonly Todos.Todo[] }>("todo-list", {
  styles: [
    controls,
    css`
      ul { margin: 8px 0 -8px; padding: 0; list-style: none; }
      li + li { border-top: 1px solid var(--line); }
      p { margin: 28px 0 12px; color: var(--muted); text-align: center; }
      button { padding: 0 6px; }
    `,
  ],
  setup: ({ props }) =>
    Ref.gen(function* ($) {
      const { todos } = yield* $(props);
      const left = (yield* $(Todos.active)).length;
      const anyDone = (yield* $(Todos.done)).length > 0;
      const children = html`
        ${TodoForm({}, { on: { add: Todos.add } })}
        ${todos.length > 0 ? html`<ul>${repeat(todos, (todo) => todo.id, item)}</ul>` : html`<p>Nothing here.</p>`}
        <span slot="footer" role="status">${left} left</span>
        ${anyDone ? html`<button slot="footer" @click=${Todos.clearDone}>Clear done</button>` : nothing}
      `;
      return TodoCard({}, { children });
    }),
});
