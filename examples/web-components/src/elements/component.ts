import { render, type TemplateResult } from "lit-html";
import { html, unsafeStatic } from "lit-html/static.js";
import { type Cell, cell } from "../ref/cell.js";
import type { Ref } from "../ref/ref.js";
import { type Stop, watch } from "../ref/watch.js";
import { type Handlers, listen } from "./events.js";

/** What is on the screen is a Ref like any other: a template that changes over time. */
export type View = Ref<TemplateResult>;

export interface Context<Props, Events> {
  readonly props: Ref<Props>;
  /** Sends a CustomEvent from the element. */
  emit<Name extends keyof Events & string>(name: Name, detail: Events[Name]): void;
  /** Runs `hook` each time that the element enters the page, once it is drawn. */
  onMount(hook: () => void): void;
  /** Runs `hook` each time that the element leaves the page. */
  onUnmount(hook: () => void): void;
  /** Watches a Ref for as long as the element is in the page. */
  watch<A>(ref: Ref<A>, listener: (value: A) => void): void;
}

export interface Definition<Props, Events> {
  /** They apply inside this element alone. */
  readonly styles: readonly CSSStyleSheet[];
  /** Runs once for each element. */
  setup(context: Context<Props, Events>): View;
}

/** Puts an element in a template. `children` go to its slots. */
export type Component<Props, Events> = (
  props: Props,
  options?: { readonly on?: Handlers<Events>; readonly children?: TemplateResult },
) => TemplateResult;

/** Registers a custom element, and gives the typed way to use it. */
export function component<Props = object, Events = object>(
  tag: `${string}-${string}`,
  { styles, setup }: Definition<Props, Events>,
): Component<Props, Events> {
  class Defined extends HTMLElement {
    #props: Cell<Props> | undefined;
    readonly #mountHooks: (() => void)[] = [];
    readonly #unmountHooks: (() => void)[] = [];
    readonly #stops: Stop[] = [];

    // lit-html sets properties before it puts an element in the page, so this comes before `connectedCallback`.
    set props(props: Props) {
      if (this.#props) this.#props.set(props);
      else this.#props = this.#setUp(cell(props));
    }

    #setUp(props: Cell<Props>): Cell<Props> {
      const root = this.attachShadow({ mode: "open" });
      root.adoptedStyleSheets = [...styles];
      const context: Context<Props, Events> = {
        props,
        emit: (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail })),
        onMount: (hook) => this.#mountHooks.push(hook),
        onUnmount: (hook) => this.#unmountHooks.push(hook),
        watch: (ref, listener) => context.onMount(() => this.#stops.push(watch(ref, listener))),
      };
      const view = setup(context);
      // Drawing comes first, so that the other hooks find the elements.
      this.#mountHooks.unshift(() => this.#stops.push(watch(view, (template) => render(template, root))));
      return props;
    }

    connectedCallback(): void {
      for (const hook of this.#mountHooks) hook();
    }

    disconnectedCallback(): void {
      for (const hook of [...this.#stops.splice(0), ...this.#unmountHooks]) hook();
    }
  }
  // This refuses a name that is not a tag's, which makes `unsafeStatic` safe.
  customElements.define(tag, Defined);
  const name = unsafeStatic(tag);
  return (props, { on = {}, children } = {}) =>
    html`<${name} .props=${props} ${listen(on)}>${children}</${name}>`;
}
