/**
 * # Shop 1: run the stack
 *
 * Finish `run`. Take the layers off `step`, from the top: give it the
 * shop, start with an empty cart, and gather the log. What is left is a
 * Task of `[[value, cart], log]`.
 */
import { Task } from "preface";
import { App, Cart, Logged, type Shop, type Step } from "./given.js";

export function run<A, E>(step: Step<A, E>, shop: Shop) {
  const task = Task.pure([[undefined, []], []] as const);
  return Task.run(
    Task.map(task, ([[value, cart], log]) => ({ value, cart, log })),
  );
}
