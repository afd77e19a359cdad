import { store } from "../elements/store.js";
import { Ref } from "../ref/ref.js";

export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly done: boolean;
}

function isTodo(value: unknown): value is Todo {
  const { id, title, done } = Object(value);
  return Number.isInteger(id) && typeof title === "string" && typeof done === "boolean";
}

const saved = store<readonly Todo[]>(
  "preface-todos",
  [],
  (value) => Array.isArray(value) && value.every(isTodo),
);

export const all: Ref<readonly Todo[]> = saved;
export const active = Ref.map(all, (todos) => todos.filter((todo) => !todo.done));
export const done = Ref.map(all, (todos) => todos.filter((todo) => todo.done));

export function add(title: string): void {
  saved.update((todos) => {
    const id = todos.reduce((highest, todo) => Math.max(highest, todo.id), 0) + 1;
    return [...todos, { id, title, done: false }];
  });
}

export function change(id: number, fields: Partial<Omit<Todo, "id">>): void {
  saved.update((todos) => todos.map((todo) => (todo.id === id ? { ...todo, ...fields } : todo)));
}

export const remove = (id: number): void => saved.update((todos) => todos.filter((todo) => todo.id !== id));
export const clearDone = (): void => saved.update((todos) => todos.filter((todo) => !todo.done));
