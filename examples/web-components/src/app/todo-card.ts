import { html } from "lit-html";
import { component } from "../elements/component.js";
import { css } from "../elements/css.js";
import { Ref } from "../ref/ref.js";

/** A frame with two slots: one for the body, and one named "footer". */
export const TodoCard = component("todo-card", {
  styles: [
    css`
      :host { display: block; border: 1px solid var(--line); border-radius: 12px; background: var(--card); }
      div { padding: 16px; }
      footer {
        display: flex; align-items: center; justify-content: space-between; min-height: 48px; padding: 0 16px;
        border-top: 1px solid var(--line); color: var(--muted); font-size: 14px;
      }
    `,
  ],
  setup: () => Ref.pure(html`<div><slot></slot></div><footer><slot name="footer"></slot></footer>`),
});
