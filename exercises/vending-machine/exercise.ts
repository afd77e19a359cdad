/**
 * # A vending machine
 *
 * The state is the customer's credit. Finish `buy`. With too little
 * credit, it fails with `"too little"`. Otherwise it takes the price off,
 * and logs `"sold"`.
 */
import { List, Make, Result } from "preface";

const Logged = Make.WriterT.overMonad(
  Result.MonadError,
  List.Monoid<string>(),
);
const App = Make.StateT.overMonad<number>()(Logged);

const buy = App.genFn(function* ($, price: number) {
  const credit = yield* $(App.get);
});

// Gives the credit that is left, and the log.
export const visit = (credit: number, prices: number[]) =>
  Logged.run(App.execute(App.forEach(prices, buy), credit));
