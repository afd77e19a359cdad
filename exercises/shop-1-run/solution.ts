import { Task } from "preface";
import { App, Cart, Logged, type Shop, type Step } from "./given.js";

export function run<A, E>(step: Step<A, E>, shop: Shop) {
  const inCart = App.run(step, shop);
  const logged = Cart.run(inCart, []);
  const task = Logged.run(logged);
  return Task.run(
    Task.map(task, ([[value, cart], log]) => ({ value, cart, log })),
  );
}
