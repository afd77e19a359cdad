import { List, Make, pipe, Task } from "preface";
import { type Declined, orderService, type Settings, type Takings, TooSlow } from "./orders.js";
import type { Stockroom } from "./stockroom.js";

// The stack that the service runs on: settings over a state over a log over Task.

const Logged = Make.WriterT.overMonad(Task.MonadError, List.Monoid<string>());
const Counted = Make.StateT.overMonad<Takings>()(Logged);
const App = Make.ReaderT.overMonad(Counted);

/** Serves the orders, and gives the takings and the log. */
export function serveLive(
  orders: readonly (readonly string[])[],
  settings: Settings,
  stockroom: Stockroom,
  charge: (amount: number) => Task<void, Declined>,
): Task<readonly [Takings, readonly string[]]> {
  const query = <A>(f: () => A) => App.fromBase(Task.fromPromise(async () => f()));
  const { serve } = orderService(App, {
    begin: query(() => stockroom.begin()),
    commit: query(() => stockroom.commit()),
    rollBack: query(() => stockroom.rollBack()),
    take: (item) => query(() => stockroom.take(item)),
    charge: (amount) => App.fromBase(charge(amount)),
    // Only Task can keep time, so the step is handed to it whole.
    within: (ms, step) =>
      App.mapBase(step, (task) =>
        Task.mapError(Task.timeout(task, ms), (error) =>
          error instanceof Task.TimeoutError ? new TooSlow() : error,
        ),
      ),
  });
  return pipe(serve(orders), App.run(settings), Counted.execute(0), Logged.run);
}
