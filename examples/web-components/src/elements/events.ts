import { noChange } from "lit-html";
import { Directive, directive, type ElementPart } from "lit-html/directive.js";

/** For each event of a component, a function of its `detail`. */
export type Handlers<Events> = { readonly [Name in keyof Events]?: (detail: Events[Name]) => void };

class Listen extends Directive {
  #listening = new AbortController();

  render(_handlers: object): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [handlers]: [object]): typeof noChange {
    this.#listening.abort();
    this.#listening = new AbortController();
    for (const [name, handle] of Object.entries(handlers)) {
      // A component's events come from its `emit`, which sends CustomEvents.
      element.addEventListener(name, (event) => handle((event as CustomEvent).detail), {
        signal: this.#listening.signal,
      });
    }
    return noChange;
  }
}

/** Attaches a record of handlers to the element that it stands in. */
export const listen = directive(Listen);
