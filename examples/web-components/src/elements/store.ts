import { Result } from "preface";
import { type Cell, cell } from "../ref/cell.js";

/** A cell that is kept in `localStorage`, and shared between tabs. Saved data that is not `valid` is ignored. */
export function store<A>(key: string, initial: A, valid: (saved: unknown) => saved is A): Cell<A> {
  function load(): A {
    const saved = Result.tryCatch((): unknown => JSON.parse(localStorage.getItem(key) ?? ""), String);
    return Result.isOk(saved) && valid(saved.value) ? saved.value : initial;
  }

  function save(value: A): A {
    try {
      localStorage.setItem(key, JSON.stringify(value));
    } catch (error) {
      console.warn(`"${key}" could not be saved, and lasts as long as this page.`, error);
    }
    return value;
  }

  const { read, set, update } = cell(load());
  // A null key means that another tab cleared the storage.
  addEventListener("storage", (event) => (event.key ?? key) === key && set(load()));
  return { read, set: (value) => set(save(value)), update: (f) => update((value) => save(f(value))) };
}
