import { List, Make, Result } from "preface";

const Logged = Make.WriterT.overMonad(
  Result.MonadError,
  List.Monoid<string>(),
);
const App = Make.StateT.overMonad<number>()(Logged);

const buy = App.genFn(function* ($, price: number) {
  const credit = yield* $(App.get);
  if (credit < price) return yield* $(App.error("too little"));
  yield* $(App.set(credit - price));
  yield* $(App.tell(["sold"]));
});

// Gives the credit that is left, and the log.
export const visit = (credit: number, prices: number[]) =>
  Logged.run(App.execute(App.forEach(prices, buy), credit));
