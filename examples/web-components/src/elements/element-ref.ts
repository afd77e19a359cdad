import type { DirectiveResult } from "lit-html/directive.js";
import { ref } from "lit-html/directives/ref.js";
import { cell } from "../ref/cell.js";
import type { Ref } from "../ref/ref.js";

export interface ElementRef<E> extends Ref<E | undefined> {
  /** Put this in the element's tag. */
  readonly here: DirectiveResult;
}

/** A Ref that holds an element of a template, for as long as the template shows it. */
export function elementRef<E extends Element>(type: new () => E): ElementRef<E> {
  const { read, set } = cell<E | undefined>(undefined);
  return { read, here: ref((element) => set(element instanceof type ? element : undefined)) };
}
