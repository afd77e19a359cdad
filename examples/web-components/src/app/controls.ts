import { css } from "../elements/css.js";

/** Shared by the components that have buttons or fields. The colours are variables of the page. */
export const controls = css`
  :host { display: block; }
  button, input[type="text"] {
    box-sizing: border-box; min-height: 40px; padding: 0 12px;
    border: 1px solid transparent; border-radius: 8px; background: none; color: inherit; font: inherit;
  }
  input[type="text"] { flex: 1; min-width: 0; border-color: var(--line); }
  button { color: var(--muted); font-size: 14px; cursor: pointer; }
  button:hover { color: var(--accent); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
`;
