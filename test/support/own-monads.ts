import * as fc from "fast-check";
import { Make } from "preface";
import { Closure } from "./laws.js";

/** Monads as a user would write them, each from its minimal core. */

export const Strict = Make.Monad.viaPureAndBind({ pure: (a) => ({ a }), bind: (m, f) => f(m.a) });

/** A parser of arrays that commits to its first success. A step is `(input, at) => [value, at]`, or `undefined`. */
export const parserCore = {
  pure: (a) => (_, at) => [a, at],
  bind: (p, f) => (input, at) => {
    const found = p(input, at);
    return found && f(found[0])(input, found[1]);
  },
  combine: (p, q) => (input, at) => p(input, at) ?? q(input, at),
  neutral: () => undefined,
};
export const Parser = Make.MonadPlus.viaBind(parserCore);
export const item = (accepts) => (input, at) =>
  at < input.length && accepts(input[at]) ? [input[at], at + 1] : undefined;

/** A parser that gives every way to succeed. A step is `(text) => [value, rest][]`. */
export const Successes = Make.MonadPlus.viaBind({
  pure: (a) => (text) => [[a, text]],
  bind: (p, f) => (text) => p(text).flatMap(([a, rest]) => f(a)(rest)),
  combine: (p, q) => (text) => [...p(text), ...q(text)],
  neutral: () => [],
});

/** A strict type with a third case, which is neither a value nor an error. */
export const loading = { state: "loading" };
export const remoteCore = {
  pure: (value) => ({ state: "done", value }),
  bind: (m, f) => (m.state === "done" ? f(m.value) : m),
  error: (error) => ({ state: "failed", error }),
  orElse: (m, f) => (m.state === "failed" ? f(m.error) : m),
};
export const Remote = Make.MonadError.viaPureAndBind(remoteCore);
export const remoteOptions = {
  arbitrary: (value) =>
    fc.oneof(
      value.map(Remote.pure),
      value.map(Remote.pure),
      fc.nat(2).map(Remote.error),
      fc.constant(loading),
    ),
};

export const stateCore = { get: (state) => [state, state], set: (state) => () => [undefined, state] };
export const Stateful = Make.MonadState.overMonad(Closure, stateCore);

export const readerCore = {
  pure: (a) => () => a,
  bind: (m, f) => (environment) => f(m(environment))(environment),
  ask: () => (environment) => environment,
  local: (m, f) => (environment) => m(f(environment)),
};
export const Asking = Make.MonadReader.viaPureAndBind(readerCore);

export const writerCore = {
  pure: (a) => [a, ""],
  bind: ([a, log], f) => {
    const [b, more] = f(a);
    return [b, log + more];
  },
  tell: (log) => [undefined, log],
  listen: ([a, log]) => [[a, log], log],
  pass: ([[a, f], log]) => [a, f(log)],
};
export const Telling = Make.MonadWriter.viaPureAndBind(writerCore);

/** A state that fails, and whose `orElse` goes back to the state that it began with, as a parser's does. */
export const Rewinding = Make.MonadState.overMonad(
  Make.MonadError.viaPureAndBind({
    pure: (value) => (state) => ({ value, state }),
    bind: (m, f) => (state) => {
      const ended = m(state);
      return "error" in ended ? ended : f(ended.value)(ended.state);
    },
    error: (error) => () => ({ error }),
    orElse: (m, f) => (state) => {
      const ended = m(state);
      return "error" in ended ? f(ended.error)(state) : ended;
    },
    singleShot: true,
  }),
  { get: (state) => ({ value: state, state }), set: (state) => () => ({ value: undefined, state }) },
);
