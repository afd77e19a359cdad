import { List, Make, Task } from "preface";

export type Item = { id: string; cents: number; stock: number };

export interface Shop {
  find(id: string): Task<Item, { _tag: "Unknown" }>;
  charge(cents: number): Task<void, { _tag: "Declined" }>;
  /** How long to wait for a charge. */
  patienceMs: number;
  open: Task<void, never>;
  close: Task<void, never>;
}

export const Logged = Make.WriterT.overMonad(
  Task.MonadError,
  List.Monoid<string>(),
);
export const Cart = Make.StateT.overMonad<readonly Item[]>()(Logged);
export const App = Make.ReaderT.overMonad(Cart);

/** A step of `App` that gives an `A` or fails with an `E`. */
export type Step<A, E> = Parameters<typeof App.run<A, Shop, E>>[0];

export const tea: Item = { id: "tea", cents: 250, stock: 9 };
export const cake: Item = { id: "cake", cents: 400, stock: 2 };
const soup: Item = { id: "soup", cents: 500, stock: 0 };

/** A shop for tests. It notes what it is asked to do. */
export function fakeShop(
  bank: "pays" | "slow" | "declines" = "pays",
): Shop & { calls(): string[] } {
  const calls: string[] = [];
  const note = (call: string) => Task.sync(() => void calls.push(call));
  return {
    find: (id) =>
      Task.fromNullable(
        [tea, cake, soup].find((item) => item.id === id),
        () => ({ _tag: "Unknown" as const }),
      ),
    charge: Task.genFn(function* ($, cents: number) {
      yield* $(note(`charge ${cents}`));
      if (bank === "slow") yield* $(Task.sleep(200));
      if (bank === "declines") yield* $(Task.error({ _tag: "Declined" }));
    }),
    patienceMs: 20,
    open: note("open"),
    close: note("close"),
    calls: () => [...calls],
  };
}
