import { html, nothing } from "lit-html";
import { component, type View } from "../elements/component.js";
import { css } from "../elements/css.js";
import { path, route } from "../elements/router.js";
import { Ref } from "../ref/ref.js";
import { TodoList } from "./todo-list.js";
import { TodoProgress } from "./todo-progress.js";
import * as Todos from "./todos.js";

const listOf = (shown: Ref<readonly Todos.Todo[]>): View => Ref.map(shown, (todos) => TodoList({ todos }));

const views = {
  "/": listOf(Todos.all),
  "/active": listOf(Todos.active),
  "/done": listOf(Todos.done),
  "/progress": Ref.pure(TodoProgress({})),
};
const page = route(views, Ref.pure(html`<p>There is no such page.</p>`));

const link = (to: keyof typeof views, text: string): View =>
  Ref.map(path, (now) => html`<a href="#${to}" aria-current=${now === to ? "page" : nothing}>${text}</a>`);
const links = Ref.all([
  link("/", "All"),
  link("/active", "Active"),
  link("/done", "Done"),
  link("/progress", "Progress"),
]);

export const TodoApp = component("todo-app", {
  styles: [
    css`
      :host { display: block; max-width: 560px; margin: 0 auto; padding: 32px 16px; }
      h1 { margin: 0; }
      nav { display: flex; flex-wrap: wrap; gap: 4px; margin: 12px 0; }
      a { padding: 8px 12px; border-radius: 8px; color: var(--muted); text-decoration: none; }
      a:hover { color: var(--accent); }
      a[aria-current] { background: var(--line); color: inherit; }
    `,
  ],
  setup({ watch }) {
    watch(Todos.active, ({ length }) => {
      document.title = length > 0 ? `To do (${length})` : "To do";
    });
    return Ref.gen(function* ($) {
      return html`<h1>To do</h1><nav>${yield* $(links)}</nav><main>${yield* $(page)}</main>`;
    });
  },
});
