// Mistakes that the compiler must refuse. This file is type-checked, and never run.
import { TodoForm } from "./src/app/todo-form.js";
import { TodoItem } from "./src/app/todo-item.js";
import * as Todos from "./src/app/todos.js";
import { model } from "./src/elements/model.js";
import { cell } from "./src/ref/cell.js";

// @ts-expect-error A prop is missing.
TodoItem({ id: 1, title: "Shop" });

// @ts-expect-error The form has no such event.
TodoForm({}, { on: { mark: () => {} } });

// @ts-expect-error The event carries a string.
TodoForm({}, { on: { add: (count: number) => count } });

// @ts-expect-error A derived Ref cannot be written.
Todos.active.set([]);

// @ts-expect-error A text field holds text.
model(cell(0));
