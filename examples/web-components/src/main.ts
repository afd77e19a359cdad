import { render } from "lit-html";
import { TodoApp } from "./app/todo-app.js";

render(TodoApp({}), document.body);
